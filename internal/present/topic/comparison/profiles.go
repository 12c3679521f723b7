package comparison

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// Profile is a response that every storey has.
type Profile struct {
	ID    string
	Title i18n.Text
	Dim   model.Dimension
	mark  chart.Mark
	of    func(study.StoreyResponse) float64
}

// The profiles.
var (
	Drifts = Profile{"drift", i18n.Text{ES: "Deriva", EN: "Drift"}, model.Drift, chart.LineDots,
		func(s study.StoreyResponse) float64 { return s.Drift }}
	Displacements = Profile{"displacement", i18n.Text{ES: "Desplazamiento inelástico", EN: "Inelastic displacement"}, model.Size, chart.LineDots,
		func(s study.StoreyResponse) float64 { return s.Displacement }}
	Shears = Profile{"shear", i18n.Text{ES: "Cortante de diseño", EN: "Design shear"}, model.Force, chart.Steps,
		func(s study.StoreyResponse) float64 { return s.DesignShear }}
	Moments = Profile{"overturning", i18n.Text{ES: "Momento de volteo", EN: "Overturning moment"}, model.Moment, chart.LineDots,
		func(s study.StoreyResponse) float64 { return s.DesignOverturning }}
)

// Reading is a profile along one direction, by one procedure.
type Reading struct {
	Profile
	Direction model.Direction
	Static    bool
}

// at is NaN above a building's top.
func (r Reading) at(e Entry, storey int) float64 {
	spectral := e.Result.Spectral.In(r.Direction)
	switch {
	case storey >= len(spectral.Storeys):
		return math.NaN()
	case r.Static:
		return r.of(e.Result.Static.In(r.Direction).Storeys[storey])
	}
	return r.of(spectral.Storeys[storey])
}

func (r Reading) title(l i18n.Locale) string {
	if r.Static {
		return l.Tf("%s en %s, análisis estático", "%s along %s, static analysis", l.Say(r.Title), r.Direction)
	}
	return l.Tf("%s en %s", "%s along %s", l.Say(r.Title), r.Direction)
}

// ProfileTable lists a reading storey by storey. Buildings of different heights are lined up at their base.
func (c Comparison) ProfileTable(l i18n.Locale, r Reading) table.Table {
	var rows []row
	for storey, floor := range slices.Backward(c.tallest().Storeys) {
		rows = append(rows, row{floor.Name, r.Dim, func(e Entry) float64 { return r.at(e, storey) }})
	}
	return c.table(l, "compare-"+r.ID+"-table-"+r.Direction.String(), l.Heading(r.title(l), r.Dim), l.T("Piso", "Storey"), rows)
}

// line styles the i-th of several series so that it shows where it lies on another, and past the eighth colour.
func line(i int, name string, mark chart.Mark) chart.Series {
	const colours = 8
	return chart.Series{Name: name, Color: canvas.Series(i), Mark: mark, Dashed: (i+i/colours)%2 == 1}
}

func profileHeight(storeys int) float64 { return min(520, 280+8*float64(storeys)) }

// ProfileChart overlays the entries' readings.
func (c Comparison) ProfileChart(l i18n.Locale, r Reading) chart.Chart {
	ch := chart.Chart{ID: "compare-" + r.ID + "-chart-" + r.Direction.String(), Title: r.title(l),
		X: chart.Axis{Label: l.Say(r.Title), Dim: r.Dim}, Y: chart.Axis{Label: l.T("Piso", "Storey")},
		Storeys: namesOf(c.tallest().Storeys, func(f study.Floor) string { return f.Name })}
	ch.Height = profileHeight(len(ch.Storeys))
	for i, e := range c.Entries {
		series := line(i, Name(l, e.Name), r.mark)
		series.FromBase, series.AtFoot = r.ID == Displacements.ID, r.ID == Moments.ID
		for storey := range ch.Storeys {
			series.X = append(series.X, r.at(e, storey))
		}
		ch.Series = append(ch.Series, series)
		limit := e.Result.Spectral.In(r.Direction).DriftLimit
		if r.ID == Drifts.ID && !slices.ContainsFunc(ch.Rules, func(rule chart.Rule) bool { return rule.At == limit }) {
			ch.Rules = append(ch.Rules, chart.Rule{At: limit, Label: l.Tf("Límite %s", "Limit, %s", e.Digest.Summary.Title), Color: series.Color})
		}
	}
	// A limit takes its scenario's colour only where they differ.
	if len(ch.Rules) == 1 {
		ch.Rules[0].Color = canvas.Fail
	}
	return ch
}

// Spectra overlays the design spectra of one direction, and rings each entry's main period.
func (c Comparison) Spectra(l i18n.Locale, d model.Direction) chart.Chart {
	ch := chart.Chart{ID: "compare-spectra-" + d.String(), Title: l.Tf("Espectro de diseño en %s", "Design spectrum along %s", d),
		Caption: l.T("Los círculos marcan el periodo del modo principal.", "The rings mark the period of the main mode."),
		X:       chart.Axis{Label: l.T("Periodo T", "Period T"), Dim: model.Time}, Y: chart.Axis{Label: "Sa", Dim: model.InG}}
	for i, e := range c.Entries {
		series := line(i, Name(l, e.Name), chart.Line)
		series.X, series.Y = e.Result.Spectrum.Periods, *e.Result.Spectrum.Design.In(d)
		period, curve := e.Digest.In(d).Period, model.Spectrum{Periods: series.X, Sa: series.Y}
		ch.Series, ch.Notes = append(ch.Series, series), append(ch.Notes, chart.Note{X: period, Y: curve.At(period), Color: series.Color})
	}
	return ch
}
