package site

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/seismic"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (v *view) analysisTab(c *ui.Context) g.Node {
	code, an := v.app.Project().E030, v.app.Analysis()
	return g.Group{
		ui.Card(c.T("Periodo y combinación", "Period and combination"),
			ui.Fields(
				ui.Select(c, ui.Choice[model.PeriodMethod]{ID: "site-period", Label: c.T("Periodo del análisis estático", "Period of the static analysis"),
					Value: cmp.Or(code.Period, model.ModalPeriod), Set: setter(v, func(p *model.Project) *model.PeriodMethod { return &p.E030.Period }),
					Options: []ui.Option[model.PeriodMethod]{
						ui.Opt(model.ModalPeriod, c.T("El del modo principal", "That of the main mode")),
						ui.Opt(model.RayleighPeriod, c.T("Fórmula de Rayleigh", "Rayleigh's formula")),
						ui.Opt(model.HeightPeriod, "hn / CT"),
					}}),
				ui.Select(c, ui.Choice[model.ModalCombination]{ID: "site-combination", Label: c.T("Combinación modal", "Modal combination"),
					Value: cmp.Or(code.Combination, model.CQC), Set: setter(v, func(p *model.Project) *model.ModalCombination { return &p.E030.Combination }),
					Options: []ui.Option[model.ModalCombination]{ui.Opt(model.CQC, "CQC"), ui.Opt(model.AbsSRSS, "0.25·ABS + 0.75·SRSS")}})),
			v.checkbox(c, ui.Checkbox{ID: "site-partitions",
				Label: c.T("Hay tabiques que no están aislados de la estructura ni incluidos en el modelo", "There are partitions that are neither isolated from the structure nor in the model"),
				Hint:  c.T("El periodo calculado se multiplica por 0.85 en el análisis estático.", "The computed period is multiplied by 0.85 in the static analysis.")},
				func(p *model.Project) *bool { return &p.E030.UnmodelledPartitions })),
		g.Iff(v.found() != nil, func() g.Node { return ui.Stale(an.Stale, c.Table(seismic.Periods(c.Locale, v.found()))) }),
		v.stiffnessCard(c),
		ui.Card(c.T("Casos especiales", "Special cases"), ui.Fields(
			v.number(c, ui.Number{ID: "site-own-u", Label: c.T("Factor de uso U", "Use factor U"), Range: ui.Between(0.1, 5), Optional: true,
				Placeholder: c.T("el de la categoría", "the category's")}, func(p *model.Project) *float64 { return &p.E030.U }),
			v.number(c, ui.Number{ID: "site-industrial", Label: c.T("Uso industrial: factor del límite de deriva", "Industrial use: factor on the drift limit"),
				Range: ui.Between(1, 2), Optional: true, Placeholder: "1", Hint: c.T("La norma admite hasta el doble.", "The code allows up to double.")},
				func(p *model.Project) *float64 { return &p.E030.IndustrialDrift }))),
		v.checks(c, "e030.drift", "e030.minimumShear", "e030.staticMethod", "e030.use", "e030.industrial", "e030.infill", "e030.sections"),
	}
}
