package pushover

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
)

func TestNothingLooksGoodPastAShearFailure(t *testing.T) {
	l := i18n.Locale{Lang: i18n.English, Units: model.TonfM}
	for strength, when := range map[float64]string{60: "The first shear failure comes at", 0.1: "under the gravity load alone"} {
		p := fixture.Building("frame-3")
		p.Pushover.Hinges = []model.Hinge{{Section: "V30x55", Moment: 300}, {Section: "C40x60", Moment: 500, Shear: strength}}
		r := fixture.Must(performance.Run(p, "+x", nil))
		e := r.Under(performance.Design)
		if !e.Performance.Found {
			t.Fatal("the curve should carry on past the demand")
		}
		if verdict := pushover.Findings(l, r, e)[0]; verdict.Tone != tone.Fail || !strings.Contains(verdict.Text, "brittle failure") || !strings.Contains(verdict.Text, when) {
			t.Errorf("verdict %+v", verdict)
		}
		if level := pushover.PerformancePoints(l, r).Row(1)[1]; level != table.Str("Shear failure").Toned(tone.Fail) {
			t.Errorf("level %+v", level)
		}
		ch := pushover.Capacity(l, r)
		if solid, failure := ch.Series[0].X, r.ShearFailures[0].Roof; solid[len(solid)-1] > failure+1e-9 || ch.Bands[len(ch.Bands)-1].To > failure+1e-9 {
			t.Errorf("the curve or its ranges go past %g m", failure)
		}
		if _, err := json.Marshal(r); err != nil {
			t.Error(err)
		}
	}
}
