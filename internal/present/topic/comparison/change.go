package comparison

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// HasChanges reports whether there is a reference, and something to set against it.
func (c Comparison) HasChanges() bool { return c.Reference >= 0 && len(c.Entries) > 1 }

func changeAxis(l i18n.Locale) chart.Axis {
	return chart.Axis{Label: l.T("Variación", "Change"), Dim: model.Share}
}

func (c Comparison) changeCaption(l i18n.Locale) string {
	return l.Tf("Variación respecto de «%s».", "Change from “%s”.", Name(l, c.Entries[c.Reference].Name))
}

// ChangeChart has a bar for the change in each entry's main figures along a direction. It needs [Comparison.HasChanges].
func (c Comparison) ChangeChart(l i18n.Locale, d model.Direction) chart.Chart {
	ch := chart.Chart{ID: "compare-change-" + d.String(), Title: l.Tf("Variación porcentual en %s", "Percentage change along %s", d),
		Caption: c.changeCaption(l), Y: changeAxis(l),
		X: chart.Axis{Names: []string{l.T("Periodo", "Period"), l.T("Deriva", "Drift"), l.T("Despl. techo", "Roof displ."), l.T("Cortante", "Shear")}}}
	for i, e := range c.Entries {
		if c.differs(i) {
			change, series := e.Digest.Against(&c.Entries[c.Reference].Digest.Figures).In(d), line(i, Name(l, e.Name), chart.Bars)
			series.Y = []float64{change.Period, change.Drift, change.Displacement, change.DesignShear}
			ch.Series = append(ch.Series, series)
		}
	}
	return ch
}

// ProfileChangeChart plots the change in a reading, storey by storey. It needs [Comparison.HasChanges].
func (c Comparison) ProfileChangeChart(l i18n.Locale, r Reading) chart.Chart {
	reference := c.Entries[c.Reference]
	ch := chart.Chart{ID: "compare-" + r.ID + "-change-" + r.Direction.String(), Title: l.Tf("%s: variación", "%s: change", r.title(l)),
		Caption: c.changeCaption(l), X: changeAxis(l), Y: chart.Axis{Label: l.T("Piso", "Storey")},
		Storeys: namesOf(reference.Result.Storeys, func(f study.Floor) string { return f.Name })}
	ch.Height = profileHeight(len(ch.Storeys))
	for i, e := range c.Entries {
		if !c.differs(i) {
			continue
		}
		series := line(i, Name(l, e.Name), chart.LineDots)
		for storey := range ch.Storeys {
			series.X = append(series.X, study.Difference(r.at(e, storey), r.at(reference, storey)))
		}
		ch.Series = append(ch.Series, series)
	}
	return ch
}
