package edit

import (
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Quantity is what a column of a table of storeys gives.
type Quantity int

// The quantities. A mass gives the weight.
const (
	Height Quantity = iota
	Weight
	Mass
	StiffnessX
	StiffnessY
)

func (q Quantity) in(s *model.Storey) *float64 {
	return [...]*float64{&s.Height, &s.Weight, &s.Weight, &s.Stiffness[model.X], &s.Stiffness[model.Y]}[q]
}

// TableColumn is a column that was recognised.
type TableColumn struct {
	Quantity      Quantity
	Heading, Unit string
	// Assumed says that the table gave no unit.
	Assumed bool

	index  int
	factor float64
	// shear and shearAcross are, for a stiffness, the columns of the shears along it and across it; −1 if missing.
	shear, shearAcross int
}

// quantityHeadings holds each quantity's headings, as [plain] leaves them.
var quantityHeadings = [...][]string{
	Height:     {"height", "storyheight", "storeyheight", "altura", "alturadepiso", "h", "hi"},
	Weight:     {"weight", "peso", "pesosismico", "pi", "w", "wi"},
	Mass:       {"mass", "masa", "massx", "masax", "ux"},
	StiffnessX: {"stiffx", "stiffnessx", "rigidezx", "kx"},
	StiffnessY: {"stiffy", "stiffnessy", "rigidezy", "ky"},
}

var plainText = strings.NewReplacer(" ", "", "_", "", "-", "", "·", "", "*", "", "^", "", ".", "", "²", "2", "í", "i")

func plain(text string) string { return plainText.Replace(strings.ToLower(text)) }

// splitHeading parts "Peso (tonf)" into its plain name and its unit.
func splitHeading(heading string) (name, unit string) {
	if open := strings.IndexAny(heading, "(["); open >= 0 {
		return plain(heading[:open]), strings.Trim(heading[open:], "()[] ")
	}
	return plain(heading), ""
}

func isStoreyHeading(heading string) bool {
	return slices.Contains([]string{"story", "storey", "name", "piso", "nivel", "entrepiso"}, plain(heading))
}

func tableColumns(headings, unitRow []string, units model.Units) ([]TableColumn, error) {
	find := func(names ...string) int {
		return slices.IndexFunc(headings, func(heading string) bool {
			name, _ := splitHeading(heading)
			return slices.Contains(names, name)
		})
	}
	shears := [2]int{find("shearx", "vx"), find("sheary", "vy")}
	var columns []TableColumn
	for q, names := range quantityHeadings {
		c := TableColumn{Quantity: Quantity(q), index: find(names...), shear: -1}
		if c.index < 0 || c.Quantity == Mass && find(quantityHeadings[Weight]...) >= 0 {
			continue
		}
		c.Heading = headings[c.index]
		if _, c.Unit = splitHeading(c.Heading); c.Unit == "" {
			c.Unit = strings.Trim(cell(unitRow, c.index), "()[]-")
		}
		if c.Assumed = c.Unit == ""; c.Assumed {
			force := strings.TrimSuffix(string(units), "-m")
			c.Unit = [...]string{"m", force, force + "·s²/m", force + "/m", force + "/m"}[q]
		}
		if c.factor = c.Quantity.factor(plain(c.Unit)); c.factor == 0 {
			return nil, wording.UnknownUnit.At(model.Place{}, model.Text(c.Heading), model.Text(c.Unit))
		}
		if d := model.Direction(c.Quantity - StiffnessX); d >= 0 {
			c.shear, c.shearAcross = shears[d], shears[d.Across()]
		}
		columns = append(columns, c)
	}
	if len(columns) == 0 {
		return nil, wording.NoHeadings.At(model.Place{})
	}
	return columns, nil
}

var (
	metres      = map[string]float64{"m": 1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
	kilonewtons = map[string]float64{
		"kn": 1, "n": 0.001, "kip": 4.4482216152605,
		"tonf": model.Gravity, "ton": model.Gravity, "tn": model.Gravity, "tf": model.Gravity, "t": model.Gravity,
		"kgf": model.Gravity / 1000, "kg": model.Gravity / 1000,
	}
	tonnes = map[string]float64{"kg": 0.001, "t": 1, "ton": 1}
)

// factor returns what turns a value in a plain unit into m, kN of weight or kN/m; zero if the unit does not suit.
func (q Quantity) factor(unit string) float64 {
	above, below, _ := strings.Cut(unit, "/")
	force, isInertia := strings.CutSuffix(above, "s2")
	switch {
	case q == Height:
		return metres[unit]
	case q == Weight:
		return kilonewtons[unit]
	case q == Mass && below == "":
		return tonnes[unit] * model.Gravity
	case metres[below] == 0 || isInertia != (q == Mass):
		return 0
	case q == Mass:
		return kilonewtons[force] / metres[below] * model.Gravity
	}
	return kilonewtons[force] / metres[below]
}
