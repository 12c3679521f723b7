package actions_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/actions"
	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/pipeline"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
	"github.com/deriva-sismo/deriva/testdata"
)

// expected is the part of a reference file that OpenSees gave for members, in the project's units.
type expected struct {
	BaseReactions []struct {
		Column           model.Point
		Pier             string
		Static, Spectral map[string]float64
	}
	Gravity map[string]struct {
		Reactions []struct {
			At       model.Point
			Vertical float64
		}
		Beams []struct {
			From, To model.Point
			Sagging  []float64
		}
	}
}

func reference(t *testing.T, name string) (p *model.Project, want expected) {
	t.Helper()
	if err := json.Unmarshal(fixture.Must(testdata.Reference.ReadFile("reference/"+name+".expected.json")), &want); err != nil {
		t.Fatal(err)
	}
	return fixture.Building(name), want
}

func analysed(p *model.Project) *pipeline.Analysis {
	return fixture.Must(new(pipeline.Session).Analyze(p))
}

func solved(a *pipeline.Analysis) *actions.Solution {
	return fixture.Must(actions.Solve(&a.Subject, a.Assessment))
}

func near(t *testing.T, name string, got, want, share float64) {
	t.Helper()
	expect.Absolute(t, name, got, want, share*math.Abs(want)+1e-6)
}

func underColumn(s *actions.Solution, at model.Point) actions.Cases {
	reactions, _ := s.Reactions(at)
	return reactions[slices.IndexFunc(reactions, func(r actions.Reaction) bool { return r.At.Near(at) })].Cases
}

// underPier takes moments about the middle of the pier's extent, as the reference does.
func underPier(s *actions.Solution, name string) actions.Cases {
	piers := s.Structure.Floors[0].Piers
	walls := piers[slices.IndexFunc(piers, func(p building.Pier) bool { return p.Name == name })].Walls
	var ends model.Polygon
	for _, wall := range walls {
		ends = append(ends, wall.From, wall.To)
	}
	low, high := ends.Bounds()
	return s.Sections(0, func(state building.State, add func(actions.Forces)) {
		w := state.Support(building.Bottom, low.Add(high).Scale(0.5), walls...)
		add(actions.Forces(slices.Concat(w.Force[:], w.Moment[:])))
	})[0]
}

func TestBaseReactionsMatchOpenSees(t *testing.T) {
	for _, name := range []string{"frame-3", "frame-l-8", "frame-15-cracked", "frame-twisting", "dual-10"} {
		p, want := reference(t, name)
		a := analysed(p)
		a.Outcome.Earthquakes.X, a.Further = a.Outcome.Earthquakes.X.Alone(), nil
		s := solved(a)
		if len(want.BaseReactions) == 0 {
			t.Errorf("%s has no reactions", name)
		}
		for _, reaction := range want.BaseReactions {
			var got actions.Cases
			tolerance := 0.005
			if reaction.Pier == "" {
				got = underColumn(s, reaction.Column)
			} else {
				got, tolerance = underPier(s, reaction.Pier), 0.08
			}
			for c, values := range map[actions.Case]map[string]float64{actions.StaticX: reaction.Static, actions.PushX: reaction.Static, actions.SpectralX: reaction.Spectral} {
				for key, value := range values {
					i := slices.Index([]string{"fx", "fy", "fz", "mx", "my", "mz"}, key)
					near(t, fmt.Sprint(name, reaction.Column, reaction.Pier, " case ", c, " ", key), math.Abs(got[c][i])/p.Units.Force(), value, tolerance)
				}
			}
		}
	}
}

func TestGravityMatchesOpenSees(t *testing.T) {
	p, want := reference(t, "frame-3")
	s := solved(analysed(p))
	for name, c := range map[string]actions.Case{"dead": actions.Dead, "live": actions.Live} {
		gravity := want.Gravity[name]
		if len(gravity.Reactions) == 0 || len(gravity.Beams) == 0 {
			t.Fatalf("no %s load in the reference", name)
		}
		for _, reaction := range gravity.Reactions {
			got := underColumn(s, reaction.At)[c][2]
			expect.Listed(t, expect.Buildings, "OpenSees").Relative("frame-3: gravity reactions, tonf", got/p.Units.Force(), reaction.Vertical, 0.005)
		}
		for _, beam := range gravity.Beams {
			beams := s.Structure.Floors[0].Beams
			i := slices.IndexFunc(beams, func(m *building.Member) bool { return m.From == beam.From && m.To == beam.To })
			for j, section := range s.Frames(beams[i:i+1], [][]float64{{0, beams[i].Length / 2, beams[i].Length}})[0] {
				near(t, fmt.Sprint(name, beam.From, j), section[c][actions.MomentB]/p.Units.Force(), beam.Sagging[j], 0.005)
			}
		}
	}
}

// Under 2018 there is no perpendicular share, so the sum of all reactions is the scaled base shear.
func TestReactionsAddUpToTheDesignShearModeByMode(t *testing.T) {
	p, _ := reference(t, "dual-10")
	p.E030.Edition, p.Site.Soil, p.Site.Vs30 = model.Edition2018, model.S1, 0
	a := analysed(p)
	a.Further = nil
	s := solved(a)
	reactions, total := s.Reactions(model.Point{})
	if a.Outcome.Spectral.X.Scale <= 1 {
		t.Error("the building no longer tests the scale")
	}
	for _, d := range model.Directions {
		spectral, static := a.Outcome.Spectral.In(d), a.Outcome.Static.In(d)
		near(t, "spectral", total[actions.SpectralX.Along(d)][d], spectral.DesignShear, 1e-6)
		near(t, "both positions are scaled up to the minimum", spectral.DesignShear, 0.8*static.BaseShear, 1e-9)
		near(t, "static", total[actions.StaticX.Along(d)][d], static.BaseShear, 1e-6)
		near(t, "push", total[actions.PushX.Along(d)][d], -static.BaseShear, 1e-6)
	}
	dead, live := building.TotalLoad(p)
	near(t, "dead", total[actions.Dead][2], dead, 1e-6)
	near(t, "overturning", total[actions.PushX][4], -a.Outcome.Static.X.Storeys[0].Overturning, 1e-6)
	for _, reaction := range reactions {
		dead -= reaction.Cases[actions.Dead][2]
	}
	near(t, "dead load without a reaction", dead, 0, 0)
	near(t, "live", total[actions.Live][2], live, 1e-6)
}

func TestAFrameWithInfillIsAlsoDesignedBare(t *testing.T) {
	p, _ := reference(t, "frame-3")
	p.E030.Edition = model.Edition2026
	p.Materials = append(p.Materials, model.Material{Name: "brick", Kind: model.Masonry, E: 3e6, Poisson: 0.25, Weight: 18})
	for i := range p.Plans {
		for _, y := range []float64{0, 9} {
			p.Plans[i].Infills = append(p.Plans[i].Infills, model.Infill{From: model.Point{5, y}, To: model.Point{11, y}, Thickness: 0.23, Material: "brick"})
		}
	}
	reaction := func(a *pipeline.Analysis) actions.Forces {
		return underColumn(solved(a), model.Point{5, 4})[actions.SpectralX]
	}
	a := analysed(p)
	both := reaction(a)
	a.Further = nil
	infilled := reaction(a)
	p.IgnoreInfill = true
	bare := reaction(analysed(p))
	if bare[0] < 1.5*infilled[0] {
		t.Errorf("the column takes %g bare and %g with infill", bare[0], infilled[0])
	}
	for i := range both {
		near(t, fmt.Sprint("component ", i), both[i], max(bare[i], infilled[i]), 1e-9)
	}
}

func TestE060Envelope(t *testing.T) {
	var cases actions.Cases
	cases[actions.Dead], cases[actions.Live] = actions.Forces{-100, 10}, actions.Forces{-40, 4}
	cases[actions.SpectralX], cases[actions.SpectralY] = actions.Forces{20, 30}, actions.Forces{5, 12}
	cases[actions.StaticY] = actions.Forces{1000, 1000}
	least, greatest := actions.Envelope(actions.E060(actions.SpectralX), &cases)
	near(t, "1.4D + 1.7L", least[0], -208, 0)
	near(t, "0.9D + E", greatest[0], -70, 0)
	near(t, "0.9D − E", least[1], -21, 0)
	near(t, "1.25(D + L) + E", greatest[1], 47.5, 0)
}
