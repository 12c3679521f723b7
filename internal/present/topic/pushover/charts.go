package pushover

import (
	"cmp"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

func senseColor(sense performance.Sense) canvas.Color {
	return [2]canvas.Color{canvas.X, canvas.Y}[sense.Direction()]
}

func through(s chart.Series, points ...performance.Point) chart.Series {
	for _, p := range points {
		s.X, s.Y = append(s.X, p.Roof), append(s.Y, p.Shear)
	}
	return s
}

func traced(s chart.Series, points [][2]float64) chart.Series {
	for _, p := range points {
		s.X, s.Y = append(s.X, p[0]), append(s.Y, p[1])
	}
	return s
}

// GrowingCapacity plots a capacity curve alone, as while it is being found.
func GrowingCapacity(l i18n.Locale, sense performance.Sense, points []performance.Point) chart.Chart {
	return chart.Chart{
		ID: "pushover-curve", Title: l.Tf("Curva de capacidad en %s", "Capacity curve along %s", wording.Sense(sense)), Height: 400,
		X:      chart.Axis{Label: l.T("Desplazamiento del techo", "Roof displacement"), Dim: model.Size},
		Y:      chart.Axis{Label: l.T("Cortante basal", "Base shear"), Dim: model.Force},
		Series: []chart.Series{through(chart.Series{Name: l.T("Capacidad", "Capacity"), Color: senseColor(sense), Width: 2.5}, points...)},
	}
}

// cutAtShearFailure fades the part of a capacity curve that lies past a brittle failure at x and y.
func cutAtShearFailure(l i18n.Locale, r *performance.Result, sound chart.Series, x, y float64) []chart.Series {
	if !r.Brittle {
		return []chart.Series{sound}
	}
	step := r.ShearFailures[0].Step
	rest := chart.Series{
		Name: l.T("Si no fallara por cortante", "If shear did not fail"), Color: sound.Color, Dashed: true, Width: 1,
		X: append([]float64{x}, sound.X[step:]...), Y: append([]float64{y}, sound.Y[step:]...),
	}
	sound.X, sound.Y = append(sound.X[:step:step], x), append(sound.Y[:step:step], y)
	return []chart.Series{sound, rest}
}

// Capacity plots a pushover's curve with its fit, Vision 2000's ranges, the performance points and the shear failures.
func Capacity(l i18n.Locale, r *performance.Result) chart.Chart {
	points := r.Points()
	ch := GrowingCapacity(l, r.Sense, points)
	ch.Series = cutAtShearFailure(l, r, ch.Series[0], r.Fit.Ultimate.Roof, r.Fit.Ultimate.Shear)
	ch.Series = append(ch.Series, through(chart.Series{Name: l.T("Bilineal", "Bilinear"), Color: canvas.Muted, Dashed: true, Width: 1.5}, performance.Point{}, r.Fit.Yield, r.Fit.Peak))
	if len(r.ShearFailures) > 0 {
		failures := chart.Series{Name: l.T("Falla por cortante", "Shear failure"), Color: canvas.Fail, Mark: chart.Dots}
		for _, failure := range slices.CompactFunc(slices.Clone(r.ShearFailures), func(a, b performance.ShearFailure) bool { return a.Step == b.Step }) {
			failures = through(failures, points[failure.Step])
		}
		if r.Brittle {
			failures.X[0], failures.Y[0] = r.Fit.Ultimate.Roof, r.Fit.Ultimate.Shear
		}
		ch.Series = append(ch.Series, failures)
	}
	ch.Rules = []chart.Rule{{On: chart.OnY, At: r.DesignShear, Label: l.T("V de diseño", "Design V")}}
	var legend []string
	from := 0.0
	for i, to := range r.Fit.Ranges {
		level := performance.Level(i)
		color := [...]canvas.Color{canvas.Accent, canvas.Pass, canvas.Edge, canvas.Warn, canvas.Fail}[level]
		ch.Bands, from = append(ch.Bands, chart.Band{From: from, To: to, Label: wording.LevelInitials(l, level), Color: color}), to
		legend = append(legend, wording.LevelInitials(l, level)+" "+wording.Level(l, level))
	}
	ch.Caption = l.T("Rangos de Visión 2000: ", "Vision 2000's ranges: ") + l.List(legend) + "."
	for _, e := range r.Earthquakes {
		if e.Performance.Found {
			ch.Notes = append(ch.Notes, chart.Note{X: e.Performance.Roof, Y: e.Performance.Shear, Label: wording.Hazard(l, e.Hazard)})
		}
	}
	return ch
}

// CapacitySpectrum plots the capacity against an earthquake's demand, in spectral coordinates.
func CapacitySpectrum(l i18n.Locale, r *performance.Result, e *performance.Earthquake) chart.Chart {
	capacity := chart.Series{Name: l.T("Capacidad", "Capacity"), Color: senseColor(r.Sense), Width: 2.5}
	for _, p := range r.Points() {
		sd, sa := r.Oscillator.Spectral(p)
		capacity.X, capacity.Y = append(capacity.X, sd), append(capacity.Y, sa)
	}
	endSd, endSa := r.Oscillator.Spectral(r.Fit.Ultimate)
	ch := chart.Chart{
		ID: "pushover-spectrum", Title: l.T("Espectro de capacidad (FEMA 440)", "Capacity spectrum (FEMA 440)"),
		X: chart.Axis{Label: "Sd", Dim: model.Size, Max: 1.15 * slices.Max(capacity.X)}, Y: chart.Axis{Label: "Sa", Dim: model.InG},
		Series: append(cutAtShearFailure(l, r, capacity, endSd, endSa),
			traced(chart.Series{Name: l.T("Demanda elástica", "Elastic demand"), Color: canvas.Muted, Dashed: true}, e.Elastic),
			traced(chart.Series{Name: l.T("Demanda modificada", "Modified demand"), Color: canvas.Series(1)}, e.Reduced),
		),
		Caption: l.Tf("%s. Γ·φ del techo = %s; masa efectiva = %s.", "%s. Γ·φ at the roof = %s; effective mass = %s.",
			wording.Capitalise(wording.Earthquake(l, e.Hazard)), l.Num(r.Oscillator.Roof, model.Plain), l.Qty(r.Oscillator.MassShare, model.Share)),
	}
	if sd, sa := r.Oscillator.Spectral(e.Performance.Point); e.Performance.Found {
		ch.Notes = []chart.Note{{X: sd, Y: sa, Label: l.T("Punto de desempeño", "Performance point")}}
	}
	return ch
}

// PerformanceDrifts plots the storeys' drifts at each performance point.
func PerformanceDrifts(l i18n.Locale, p *model.Project, r *performance.Result) chart.Chart {
	ch := chart.Chart{
		ID: "pushover-drifts", Title: l.T("Derivas en el punto de desempeño", "Drifts at the performance point"),
		X: chart.Axis{Label: l.T("Deriva", "Drift"), Dim: model.Drift}, Y: chart.Axis{Label: l.T("Piso", "Storey")},
	}
	for _, storey := range p.Storeys {
		ch.Storeys = append(ch.Storeys, storey.Name)
	}
	for _, e := range r.Earthquakes {
		if name := wording.Hazard(l, e.Hazard); e.Performance.Found {
			ch.Series = append(ch.Series, chart.Series{Name: name, X: e.Drifts, Mark: chart.Steps})
		} else if !slices.ContainsFunc(ch.Series, func(s chart.Series) bool { return s.Dashed }) {
			ch.Series = append(ch.Series, chart.Series{Name: l.T("En el desplazamiento último", "At the ultimate displacement"), X: e.Drifts, Mark: chart.Steps, Dashed: true, Color: canvas.Muted})
		}
	}
	return ch
}

// bendingName says which way a section is bent.
func bendingName(l i18n.Locale, part model.Part, towards model.Point) string {
	if part == model.PartBeam {
		if towards[1] > 0 {
			return l.T("Positivo", "Sagging")
		}
		return l.T("Negativo", "Hogging")
	}
	names := [2]string{"M2", "M3"}
	name := names[0]
	if towards[1] != 0 {
		name = names[1]
	}
	if cmp.Or(towards[0], towards[1]) < 0 {
		name += l.T(", inverso", ", reversed")
	}
	return name
}

// MomentCurvature plots a section's curves, each with its first yield.
func MomentCurvature(l i18n.Locale, part model.Part, b *performance.Bent) chart.Chart {
	ch := chart.Chart{
		ID: "bend-curve", Title: l.T("Momento–curvatura", "Moment–curvature"), Height: 360, Zoom: true,
		X: chart.Axis{Label: l.T("Curvatura", "Curvature"), Unit: "1/m"}, Y: chart.Axis{Label: l.T("Momento", "Moment"), Dim: model.Moment},
	}
	yields := chart.Series{Name: l.T("Primera fluencia", "First yield"), Mark: chart.Dots, Color: canvas.Ink}
	for _, curve := range b.Curves {
		s := chart.Series{Name: bendingName(l, part, curve.Towards)}
		for _, state := range curve.States {
			s.X, s.Y = append(s.X, state.Curvature), append(s.Y, state.Moment)
		}
		ch.Series = append(ch.Series, s)
		yields.X, yields.Y = append(yields.X, curve.FirstYield.Curvature), append(yields.Y, curve.FirstYield.Moment)
	}
	ch.Series = append(ch.Series, yields)
	return ch
}

// MaterialLaws plots a section's concrete and its steel.
func MaterialLaws(l i18n.Locale, b *performance.Bent) (concrete, steel chart.Chart) {
	law := func(id, title string, series ...chart.Series) chart.Chart {
		return chart.Chart{ID: id, Title: title, Height: 240, Series: series,
			X: chart.Axis{Label: l.T("Deformación unitaria", "Strain")}, Y: chart.Axis{Label: l.T("Esfuerzo", "Stress"), Dim: model.Stress}}
	}
	concrete = law("bend-concrete", l.T("Concreto (Mander)", "Concrete (Mander)"), traced(chart.Series{Name: l.T("No confinado", "Unconfined")}, b.Cover))
	if len(b.Core) > 0 {
		concrete.Series = append(concrete.Series, traced(chart.Series{Name: l.T("Confinado", "Confined")}, b.Core))
	}
	return concrete, law("bend-steel", l.T("Acero (Park)", "Steel (Park)"), traced(chart.Series{Name: l.T("Refuerzo", "Bars")}, b.Steel))
}
