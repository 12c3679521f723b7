package hazard

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/hazard"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/sitehazard"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) spectrumTab(c *ui.Context, s *hazard.Study) g.Node {
	top := slices.Index(s.Sa, slices.Max(s.Sa))
	return g.Group{
		ui.Card("", ui.Stats(
			table.Stat{ID: "hazard-components", Label: c.T("Componentes", "Components"), Value: c.Num(float64(len(s.Observations)), model.Count)},
			table.Stat{ID: "hazard-k-used", Label: "k", Value: i18n.Fixed(s.K, 3)},
			table.Stat{ID: "hazard-u", Label: "u", Value: c.WithUnit(i18n.Significant(s.U, 4), model.InG)},
			table.Stat{ID: "hazard-pga-used", Label: c.Tf("PGA a %s", "PGA at %s", sitehazard.Years(c.Locale, s.Years)), Value: c.Qty(s.Sa[0], model.InG)},
			table.Stat{ID: "hazard-top", Label: c.Tf("Sa máxima, en %s", "Largest Sa, at %s", c.Qty(s.Periods()[top], model.Time)), Value: c.Qty(s.Sa[top], model.InG)},
		)),
		c.Chart(sitehazard.SpectraChart(c.Locale, s)),
		v.caveats(c, s),
		ui.Row(
			c.Button(ui.Button{ID: "hazard-to-building", Label: c.T("Aplicarlo al edificio", "Apply it to the building"), Look: ui.Primary, Do: func() { v.showTab("building") }}),
			c.Button(ui.Button{ID: "hazard-export", Label: c.T("Texto para ETABS", "Text for ETABS"), Icon: ui.IconDownload,
				Hint: c.T("Periodo y Sa elástica en g, sin U ni R", "Period and elastic Sa in g, without U or R"),
				Do:   func() { c.Host.Download(ui.FileName(scenarioName(c.Locale, s), ".txt"), "text/plain", s.Text()) }})),
		c.Table(sitehazard.SpectraTable(c.Locale, s)),
	}
}

// caveats say what the spectrum rests on, and how it stands to the code's.
func (v *view) caveats(c *ui.Context, s *hazard.Study) g.Node {
	below := ui.Note(tone.Pass, c.T("No queda por debajo del espectro de la norma en ningún periodo.", "It is not below the code's spectrum at any period."))
	if len(s.Below()) > 0 {
		below = ui.Note(tone.Warn, sitehazard.Shortfall(c.Locale, s))
	}
	return g.Group{
		h.Div(h.ID("hazard-caveats"), h.Class("notes"), below, ui.Note(tone.Warn, sitehazard.Basis(c.Locale, s)),
			g.If(v.hazard().PGA == 0 && s.Site.S != 1, ui.Note(tone.Info, c.Tf(
				"Se ancla en Z = %s, la aceleración en suelo rígido, sin el factor S = %s de este sitio. Para incluirlo, escriba %s como PGA a 475 años.",
				"It is anchored at Z = %s, the acceleration on stiff soil, without this site's factor S = %s. To include that, type %s as the PGA at 475 years.",
				i18n.Fixed(s.Site.Z, 2), c.Num(s.Site.S, model.Plain), c.Num(s.Site.Z*s.Site.S, model.InG))))),
		c.Problems("hazard-remarks", s.Problems),
	}
}

// chosenPeriod returns the position of the period nearest to the one in the link.
func (v *view) chosenPeriod(s *hazard.Study) int {
	return sitehazard.NearestPeriod(s, v.app.NumberParam(periodParam, 0.4, 0, 10))
}

func chanceIn50Years(l i18n.Locale, returnPeriod float64) string {
	return l.Tf("Probabilidad de excederse en 50 años: %s.", "Chance of being exceeded in 50 years: %s.", l.Qty(-math.Expm1(-50/returnPeriod), model.Share))
}

func (v *view) periodSlider(c *ui.Context, s *hazard.Study) g.Node {
	i, periods := v.chosenPeriod(s), s.Periods()
	return c.Slider(ui.Slider{
		ID: "hazard-period", Label: c.T("Periodo T", "Period T"), Value: float64(i), Step: 1, Range: ui.Between(0, float64(len(periods)-1)),
		Text: c.Qty(periods[i], model.Time), Set: func(i float64) { v.app.SetNumberParam(periodParam, periods[int(i)]) },
	})
}

func (v *view) regressionTab(c *ui.Context, s *hazard.Study) g.Node {
	i := v.chosenPeriod(s)
	table := sitehazard.RegressionTable(c.Locale, s)
	table.Picked = func(row int) bool { return row == i }
	table.Pick = func(row int) { v.app.SetNumberParam(periodParam, s.Periods()[row]) }
	return g.Group{
		ui.Card("", v.periodSlider(c, s), h.Div(h.ID("hazard-working"), ui.Formula(sitehazard.RegressionWorking(c.Locale, s, i)))),
		ui.Tiles(c.Chart(sitehazard.RegressionChart(c.Locale, s, i)), c.Chart(sitehazard.RecordsChart(c.Locale, s, i))),
		c.Problems("hazard-remarks", s.Problems), c.Table(sitehazard.ObservationTable(c.Locale, s, i)), c.Table(table),
	}
}

func (v *view) curvesTab(c *ui.Context, s *hazard.Study) g.Node {
	return g.Group{
		ui.Card("", v.periodSlider(c, s), ui.Formula(sitehazard.CurvesWorking(c.Locale, s))),
		c.Chart(sitehazard.CurvesChart(c.Locale, s, v.chosenPeriod(s))),
		ui.Note(tone.Warn, sitehazard.Basis(c.Locale, s)),
	}
}
