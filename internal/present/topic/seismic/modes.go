package seismic

import (
	"math"
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// cumulative returns the mass ratios summed up to each mode.
func cumulative(modes []study.Mode) []study.MassRatio {
	sums := make([]study.MassRatio, len(modes))
	var sum study.MassRatio
	for i, mode := range modes {
		sum = study.MassRatio{X: sum.X + mode.Ratio.X, Y: sum.Y + mode.Ratio.Y, RZ: sum.RZ + mode.Ratio.RZ}
		sums[i] = sum
	}
	return sums
}

// ModeKind says how a mode mostly moves.
func ModeKind(l i18n.Locale, mode study.Mode) string {
	const dominant = 2.0 / 3
	r := mode.Ratio
	switch total := r.X + r.Y + r.RZ; {
	case r.X > dominant*total:
		return l.T("Traslación en X", "Sway along X")
	case r.Y > dominant*total:
		return l.T("Traslación en Y", "Sway along Y")
	case r.RZ > dominant*total:
		return l.T("Torsión", "Twist")
	}
	return l.T("Acoplado", "Coupled")
}

// Modes lists every mode with its period and its share of the mass.
func Modes(l i18n.Locale, r *study.Result) table.Table {
	sums := cumulative(r.Modes)
	share := func(title string) table.Column { return table.Column{Title: title, Dim: model.Share, Decimals: 2} }
	return table.Table{ID: "modes-table", Title: l.T("Periodos y masa participante", "Periods and participating mass"), Rows: len(r.Modes),
		Columns: []table.Column{
			{Title: l.T("Modo", "Mode")}, {Title: l.T("Tipo", "Kind")}, table.Col("T", model.Time), {Title: "f", Dim: model.Frequency, Decimals: 2},
			share("X"), share("Y"), share("RZ"), share("Σ X"), share("Σ Y"), share("Σ RZ"),
		},
		Row: func(i int) []table.Cell {
			m := r.Modes[i]
			return append([]table.Cell{table.Str(strconv.Itoa(i + 1))},
				named(ModeKind(l, m), m.Period, 1/m.Period, m.Ratio.X, m.Ratio.Y, m.Ratio.RZ, sums[i].X, sums[i].Y, sums[i].RZ)...)
		}}
}

// ModalMass plots how the participating mass adds up over the first modes.
func ModalMass(l i18n.Locale, r *study.Result) chart.Chart {
	const most, required = 18, 0.9
	ch := chart.Chart{
		ID: "mass-chart", Title: l.T("Masa participante acumulada", "Cumulative participating mass"),
		X: chart.Axis{Label: l.T("Modo", "Mode")}, Y: chart.Axis{Label: l.T("Masa", "Mass"), Dim: model.Share, Max: 1},
		Series: []chart.Series{{Name: "X", Color: canvas.X, Mark: chart.LineDots}, {Name: "Y", Color: canvas.Y, Mark: chart.LineDots}},
		Rules:  []chart.Rule{{On: chart.OnY, At: required, Label: "90 %"}},
	}
	for i, sum := range cumulative(r.Modes[:min(most, len(r.Modes))]) {
		ch.X.Names = append(ch.X.Names, strconv.Itoa(i+1))
		ch.Series[model.X].Y, ch.Series[model.Y].Y = append(ch.Series[model.X].Y, sum.X), append(ch.Series[model.Y].Y, sum.Y)
	}
	return ch
}

// ModeShape plots a mode, which must have its shape, at the floors' centres of
// mass. Its twist is drawn as the movement at each floor's radius of gyration.
func ModeShape(l i18n.Locale, r *study.Result, mode int) chart.Chart {
	ch := profile(l, r, "shape-chart", l.Tf("Forma del modo %d", "Shape of mode %d", mode+1),
		chart.Axis{Label: l.T("Amplitud en el centro de masas", "Amplitude at the centre of mass"), Min: -1, Max: 1})
	var x, y, twist []float64
	for i, floor := range r.Storeys {
		movement := r.Modes[mode].Shape[i]
		moved := movement.At(floor.CentreOfMass.Sub(r.Origin))
		x, y = append(x, moved[model.X]), append(y, moved[model.Y])
		twist = append(twist, movement[2]*math.Sqrt(floor.PolarMass*model.Gravity/floor.Weight))
	}
	ch.Series = []chart.Series{
		{Name: "X", X: x, Color: canvas.X, Mark: chart.LineDots, FromBase: true}, {Name: "Y", X: y, Color: canvas.Y, Mark: chart.LineDots, FromBase: true},
	}
	if r.Storeys[0].PolarMass > 0 {
		ch.Series = append(ch.Series, chart.Series{Name: l.T("Giro × radio de giro", "Twist × radius of gyration"), X: twist, Color: canvas.Muted, Dashed: true, FromBase: true})
	}
	return ch
}
