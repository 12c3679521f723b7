package rebar_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/memberforces"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

func TestACombinationsLabelNamesEveryTermThatItSums(t *testing.T) {
	for _, without := range []bool{false, true} {
		p := fixture.Building("frame-3")
		p.Reinforcement.WithoutVertical = without
		d := fixture.Must(new(study.Session).Design(p, design.Afresh))
		detail := d.Detail(slices.IndexFunc(d.Members, func(m design.Member) bool { return m.Part == model.PartColumn }))
		foot, label, greatest := detail.Cases.Ends[0], "", 0.0
		for _, demand := range detail.Interaction.Demands {
			if demand.Combination == 1 && !demand.Top && demand.P > greatest {
				label, greatest = wording.Term(i18n.Locale{}, demand.Term()), demand.P
			}
		}
		byHand := 1.25*(foot.Dead.P+foot.Live.P) + foot.Earthquake.X.P
		if strings.HasSuffix(label, "± SX ± SV") {
			site := fixture.Must(study.SiteOf(p))
			expect.Relative(t, "SV", foot.Vertical.P, 2.0/3*site.Z*site.U*site.S*(foot.Dead.P+0.25*foot.Live.P), 1e-9)
			byHand += foot.Vertical.P
		}
		expect.Relative(t, label, greatest, byHand, 1e-9)
	}
}

func TestTheDesignAndTheForcesShareNamesAxesAndSigns(t *testing.T) {
	p, session, l := fixture.Building("dual-10"), new(study.Session), i18n.Locale{}
	d := fixture.Must(session.Design(p, design.Afresh))
	spans := fixture.Must(memberforces.Read(session, p, forces.Query{Storey: 1}, nil)).Spans
	compared := map[model.Part]int{}
	for i, m := range d.Members {
		// Walls that are joined are designed as one, and so have other forces.
		at := slices.IndexFunc(spans, func(s forces.Span) bool {
			return m.Storey == 0 && s.Part == m.Part && (m.Part == model.PartColumn && s.Index == m.Indices[0] ||
				m.Part == model.PartWall && slices.Equal(s.Walls, slices.Sorted(slices.Values(m.Indices))))
		})
		if at < 0 {
			continue
		}
		span, dead := &spans[at], d.Detail(i).Cases.Ends[0].Dead
		if got, want := wording.Capitalise(rebar.Name(l, p, &m)), memberforces.SpanName(l, p, span); got != want {
			t.Errorf("the design calls %s %s", want, got)
		}
		for component, got := range map[forces.Component]float64{forces.Axial: dead.P, forces.MomentH: dead.M[0], forces.MomentB: dead.M[1]} {
			if want := span.Effects[component][0][forces.Dead]; math.Abs(got-want) > 1e-6*dead.P {
				t.Errorf("%s has %s = %g in the design, and %g in its forces", rebar.Name(l, p, &m), memberforces.Symbols[component], got, want)
			}
		}
		compared[m.Part]++
	}
	if compared[model.PartColumn] == 0 || compared[model.PartWall] == 0 {
		t.Errorf("only these were compared: %v", compared)
	}
}
