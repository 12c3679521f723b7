package forces

import (
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
)

// balcony is a weightless portal whose beam goes on past a column, under 10 kN/m. Its 2/3·Z·U·S is 0.3.
func balcony() *model.Project {
	p := model.New("balcony")
	p.Site, p.E030 = model.Site{Zone: 4, Soil: model.S1}, model.E030{Category: model.CategoryC}
	p.Materials = []model.Material{{Name: "concrete", E: 25e6, Poisson: 0.2}}
	p.Sections = []model.Section{{Name: "square", Material: "concrete", Shape: model.Rect, B: 0.4, H: 0.4}}
	p.Storeys = []model.Storey{{Name: "1", Height: 3, Plan: "portal"}}
	p.Plans = []model.Plan{{Name: "portal", Tied: true,
		Columns: []model.Column{{Section: "square"}, {At: model.Point{6, 0}, Section: "square"}},
		Beams:   []model.Beam{{To: model.Point{8, 0}, Section: "square", Dead: 10}},
	}}
	return p
}

func TestTheVerticalEarthquakeActsWhereTheDesignHasIt(t *testing.T) {
	for name, c := range map[string]struct {
		leftOut, onAll bool
		// shares are those of the dead load that it adds to a column, the supported span and the cantilever.
		shares [3]float64
	}{
		"by default":          {shares: [3]float64{0.3, 0, 0.3}},
		"left out":            {leftOut: true},
		"asked for in a link": {leftOut: true, onAll: true, shares: [3]float64{0.3, 0.3, 0.3}},
	} {
		p := balcony()
		p.Reinforcement.WithoutVertical = c.leftOut
		members := fixture.Must(new(study.Session).Forces().Members(p, forces.Query{}, nil))
		loads := memberforces.LoadsOf(i18n.Locale{Lang: i18n.English}, members.Rules, false, c.onAll)
		envelope, last := loads[0], loads[len(loads)-1]
		for i, share := range c.shares {
			_, greatest := envelope.On(&members.Spans[1+i]).Range(&forces.Effects{forces.Dead: 1})
			expect.Absolute(t, name, greatest, max(1.4, 1.25+share), 1e-12)
			if shown := last.On(&members.Spans[1+i]).Name; strings.HasSuffix(shown, "± EV") != (share > 0) {
				t.Errorf("%s: span %d is under %q", name, i, shown)
			}
		}
	}
}
