package soil

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

const tonf = model.Gravity

// The mat and the soils of a published study of an eight-storey building in Jaén.
var (
	jaenNIST = model.Springs{Model: model.NIST, G: 5572.8 * tonf, Poisson: 0.4, Vs: 180, Damping: 0.05, Period: 2 * math.Pi / 6.3963}
	jaenSNIP = model.Springs{Model: model.SNIP, E: 1500 * tonf, B0: 1.2, Pressure: 9.6 * tonf}
	barkan   = model.Springs{Model: model.Barkan, C0: 2000 * tonf, Poisson: 0.4}
)

func matOn(soil model.Springs, x, y float64) *worksheet {
	body := Body{Size: [2]float64{x, y}, Thickness: 0.5, Load: 1200 * tonf}
	body.weigh(2.4 * tonf)
	return (&Report{Soil: soil, Embedment: 1.5}).calculate(&body)
}

func valueOf(steps []Step, symbol string) float64 {
	for _, step := range steps {
		if step.Symbol == symbol {
			return step.Value
		}
	}
	return math.NaN()
}

func TestNISTGivesJaensFigures(t *testing.T) {
	listed := expect.Listed(t, expect.Soil, "Published study, Jaén")
	w := matOn(jaenNIST, 14.5, 12.3)
	for i, want := range []float64{278768, 282770, 333934, 12.748e6, 15.845e6, 22.259e6} {
		listed.Relative("NIST: springs of a mat, tonf and m", w.springs[i]/tonf, want, 5e-5)
	}
	for i, want := range []float64{0.0827, 0.0815, 0.1489} {
		listed.Relative("NIST: radiation damping", valueOf(w.Freedoms[i], "β"), want, 7e-4)
	}
	// The study put the surface stiffness in its dashpots; these are with the embedded one.
	for i, want := range []float64{11568, 11630, 20767} {
		expect.Relative(t, "dashpot "+strconv.Itoa(i), w.dashpots[i]/tonf, want, 5e-4)
	}
}

// At high frequency a base radiates plane waves: c = ρ·V·A, or ρ·V·I.
func TestNISTDashpotsTendToPlaneWaves(t *testing.T) {
	const x, y, density, velocity = 10.0, 4.0, 2.0, 200.0
	soil := model.Springs{Model: model.NIST, Vs: 2 * velocity, Reduction: 0.25, Weight: density * model.Gravity, Poisson: 0.25, Period: 1e-5}
	w := (&Report{Soil: soil}).calculate(&Body{Size: [2]float64{x, y}})
	compression, ixx, iyy := math.Sqrt(3), x*y*y*y/12, y*x*x*x/12
	for i, shape := range []float64{x * y, x * y, compression * x * y, compression * ixx, compression * iyy, ixx + iyy} {
		expect.Relative(t, "dashpot "+strconv.Itoa(i), w.dashpots[i], density*velocity*shape, 1e-6)
	}
}

func TestSNIPGivesJaensFigures(t *testing.T) {
	w := matOn(jaenSNIP, 14.5, 12.3)
	expect.Relative(t, "Cz", valueOf(w.Common, "Cz")/tonf, 2226.22, 5e-6)
	expect.Relative(t, "βz", valueOf(w.Common, "βz"), 0.5299, 1e-4)
	for i, want := range []float64{277933, 277933, 397047, 10011533, 13913178, 11962356} {
		expect.Listed(t, expect.Soil, "Published study, Jaén").Relative("SNIP: springs of a mat, tonf and m", w.springs[i]/tonf, want, 5e-6)
	}
	// The study took g = 9.81, which makes its masses 0.034% smaller.
	expect.Relative(t, "mass", valueOf(w.Freedoms[fe.UZ], "M")/tonf, 21.8165*9.81/model.Gravity, 5e-6)
	for i, want := range []float64{1565.7, 1565.7, 3118.9, 27873, 38709, 28190} {
		expect.Relative(t, "dashpot "+strconv.Itoa(i), w.dashpots[i]/tonf, want*math.Sqrt(9.81/model.Gravity), 5e-5)
	}
	expect.Relative(t, "Cz past 200 m²", valueOf(matOn(jaenSNIP, 30, 30).Common, "Cz")/tonf, 1800*(1+math.Sqrt(0.05)), 1e-12)
}

func TestBarkanByHand(t *testing.T) {
	soil := barkan
	soil.Pressure = 8 * tonf // √(p/p₀) = 2, and D₀ = 0.75·C₀
	w := matOn(soil, 4, 2)
	for i, want := range []float64{1500 * 2.5 * 8, 1500 * 2.5 * 8, 2000 * 2.5 * 8, 2000 * 4.5 * 8 / 3, 2000 * 3.5 * 32 / 3, 1500 * 2.5 * 40 / 3} {
		expect.Relative(t, "spring "+strconv.Itoa(i), w.springs[i]/tonf, 2*want, 1e-12)
	}
}

func TestLongSideAlongYGivesTheTurnedSprings(t *testing.T) {
	for _, soil := range []model.Springs{jaenNIST, jaenSNIP, barkan} {
		long, turned := matOn(soil, 20, 7), matOn(soil, 7, 20)
		for i, j := range []int{fe.UY, fe.UX, fe.UZ, fe.RY, fe.RX, fe.RZ} {
			expect.Relative(t, string(soil.Model)+" spring", turned.springs[j], long.springs[i], 1e-12)
			expect.Relative(t, string(soil.Model)+" dashpot", turned.dashpots[j], long.dashpots[i], 1e-12)
		}
	}
}

func TestIncompressibleSoilIsTheLimit(t *testing.T) {
	saturated, nearly := jaenNIST, jaenNIST
	saturated.Poisson, nearly.Poisson = 0.5, 0.5-1e-9
	got, want := matOn(saturated, 9, 9), matOn(nearly, 9, 9)
	for i := range fe.NodeDOFs {
		expect.Relative(t, "spring", got.springs[i], want.springs[i], 1e-7)
		expect.Relative(t, "dashpot", got.dashpots[i], want.dashpots[i], 1e-7)
	}
}

func TestModulusReduction(t *testing.T) {
	for _, c := range []struct{ velocity, shaking, want float64 }{
		{2000, 0.8, 1}, {800, 0.4, 0.95}, {400, 0.05, 0.95}, {400, 1.2, 0.60}, {180, 0.25, 0.70}, {300, 0.6, 0.30}, {150, 0.4, 0.05},
	} {
		got, class, ok := modulusReduction(c.velocity, c.shaking)
		if !ok {
			t.Errorf("class %s has no value at %v", class, c.shaking)
		}
		expect.Relative(t, "class "+class, got, c.want, 1e-12)
	}
	if _, _, ok := modulusReduction(150, 0.45); ok {
		t.Error("class E needs a site study past 0.4 g")
	}
}

func TestShownFormulasGiveTheShownValues(t *testing.T) {
	reduced := model.Springs{Model: model.NIST, Vs: 250, Weight: 18, Poisson: 0.3, Reduction: 0.6, Period: 0.2, Damping: 0.02}
	for _, soil := range []model.Springs{jaenNIST, reduced, jaenSNIP, barkan} {
		for _, size := range [][2]float64{{14.5, 9}, {11, 25}} {
			w := matOn(soil, size[0], size[1])
			for _, steps := range w.Freedoms {
				known := map[string]float64{}
				for _, step := range append(w.Common[:len(w.Common):len(w.Common)], steps...) {
					if step.Formula != "" {
						expect.Relative(t, step.Symbol+" = "+step.Formula, evaluate(t, step.Formula, known), step.Value, 1e-12)
					}
					known[step.Symbol] = step.Value
				}
			}
		}
	}
}

// evaluate rewrites a formula as a Go expression, with a power as an index, and works it out.
func evaluate(t *testing.T, formula string, known map[string]float64) float64 {
	t.Helper()
	for symbol, value := range known {
		formula = strings.ReplaceAll(formula, "{"+symbol+"}", "("+strconv.FormatFloat(value, 'g', -1, 64)+")")
	}
	formula = strings.NewReplacer("·", "*", "−", "-", "²", "[2]", "³", "[3]", "√", "sqrt", "π", "3.141592653589793").Replace(formula)
	expression, err := parser.ParseExpr(regexp.MustCompile(`\^([0-9.]+)`).ReplaceAllString(formula, "[$1]"))
	if err != nil {
		t.Fatalf("%s: %v", formula, err)
	}
	return valueOfExpression(expression)
}

func valueOfExpression(expression ast.Expr) float64 {
	switch e := expression.(type) {
	case *ast.BasicLit:
		value, _ := strconv.ParseFloat(e.Value, 64)
		return value
	case *ast.ParenExpr:
		return valueOfExpression(e.X)
	case *ast.IndexExpr:
		return math.Pow(valueOfExpression(e.X), valueOfExpression(e.Index))
	case *ast.BinaryExpr:
		x, y := valueOfExpression(e.X), valueOfExpression(e.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
	case *ast.CallExpr:
		x, y := valueOfExpression(e.Args[0]), valueOfExpression(e.Args[len(e.Args)-1])
		return map[string]float64{"sqrt": math.Sqrt(x), "min": min(x, y), "max": max(x, y)}[e.Fun.(*ast.Ident).Name]
	}
	return math.NaN()
}
