package soil

import (
	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/pages/compare"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func (s *screen) compareButton() g.Node {
	return s.Button(ui.Button{ID: "soil-compare", Label: s.T("Comparar con la base empotrada", "Compare with the fixed base"), Look: ui.Primary, Do: s.compare})
}

// compare makes a scenario of the fixed base and of each model, on a mat if there is no foundation yet.
func (s *screen) compare() {
	scenarios := []model.Scenario{{Name: s.T("Base empotrada", "Fixed base"), FixedBase: true}}
	s.editWith(func(p *model.Project, f *model.Foundation) {
		if !f.IsFlexible() {
			setKind(p, f, model.Mat)
		}
		for _, m := range model.SpringModels() {
			if m != model.Given || f.Springs.K != [6]float64{} {
				f.Springs = completed(f.Springs, m, typicalOf(p).Springs)
				scenarios = append(scenarios, model.Scenario{Name: s.Say(soil.ModelNames[m]), SpringModel: m})
			}
		}
	})
	compare.Show(s.app, scenarios...)
}
