package e030_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

// drawnBuildings have between them cores, basements, setbacks, recesses, openings, pinned beams, infill, masonry and walls that stop.
func drawnBuildings() (projects []*model.Project) {
	add := func(name string, p *model.Project) {
		p.Name, p.E030 = name, model.E030{Edition: p.E030.Edition, Category: model.CategoryC}
		projects = append(projects, p)
	}
	for _, name := range []string{"narrow-lot", "dent-control", "columns-in-walls", "infill-sway", "push-one-piece"} {
		add(name, fixture.Fault(name))
	}
	for _, name := range []string{"frame-l-8", "frame-twisting"} {
		add(name, fixture.Building(name))
	}
	stopped := repeated(withWalls(5, 0.15, "concrete"), 3)
	stopped.Plans[0].Walls = stopped.Plans[0].Walls[1:]
	add("a wall that stops", stopped)
	pinned := grid([]float64{0, 6}, []float64{0, 4, 8, 12})
	pinned.Beams[3].Pinned, pinned.Beams[4].Pinned = []model.End{model.From, model.To}, []model.End{model.From, model.To}
	add("pinned beams", repeated(pinned, 2))
	return projects
}

// cutSlabs splits every slab along one line, at a slant.
func cutSlabs(p *model.Project, seed uint64) *model.Project {
	p, random := model.Clone(p), rand.New(rand.NewPCG(seed, 0))
	through, normal := p.Plans[0].Slabs[0].Outline.Centroid(), model.Point{1, 0}.Rotate(180*random.Float64())
	for i, plan := range p.Plans {
		p.Plans[i].Slabs = nil
		for _, slab := range plan.Slabs {
			for _, piece := range slab.Outline.Without() {
				parts := []model.Polygon{piece}
				if behind, ahead := piece.Split(through, normal); min(behind.Area(), ahead.Area()) > 0.5 {
					parts = []model.Polygon{behind, ahead}
				}
				for _, slab.Outline = range parts {
					p.Plans[i].Slabs = append(p.Plans[i].Slabs, slab)
				}
			}
		}
	}
	return p
}

// findingsOf words all that must not change: the systems, the grades and each check's status.
func findingsOf(v verdict) []string {
	findings := []string{fmt.Sprint(v.Assumptions), fmt.Sprint(v.Findings), fmt.Sprint(v.Factors)}
	for _, c := range v.Checks {
		findings = append(findings, fmt.Sprint(c.Rule, " ", c.Status, " ", c.Incomplete, " ", c.WithoutInfill, " ", c.Term))
	}
	return findings
}

// figuresOf gives the forces and the measures that may change slightly: by a share of themselves, or of one where they are less.
func figuresOf(v verdict) map[string]float64 {
	figures := map[string]float64{}
	for _, d := range model.Directions {
		spectral := v.Outcome.Spectral.In(d)
		figures["shear "+d.String()] = spectral.DesignShear
		figures["drift "+d.String()] = spectral.Storeys[spectral.WorstStorey()].Drift / spectral.DriftLimit
	}
	for i, storey := range v.Storeys {
		figures[fmt.Sprint("corner ", i)], figures[fmt.Sprint("net section ", i)] = storey.Corner.Value, storey.NetSection.Value
		for _, d := range model.Directions {
			m, of := storey.Along.In(d), fmt.Sprint(" ", d, i)
			figures["walls"+of], figures["largest element"+of] = m.WallShare, m.LargestElement
			figures["discontinuous"+of], figures["torsion"+of] = m.Discontinuous.Value, m.StaticTorsion.Value
		}
	}
	for _, c := range slices.Concat(v.Checks.Of(e030.RuleTransfer), v.Checks.Of(e030.RuleOverturning)) {
		if c.Status != check.Skipped {
			figures[fmt.Sprint(c.Rule, c.Direction, c.WithoutInfill)] = c.Result.Value
		}
	}
	return figures
}

func TestNothingDependsOnHowTheBuildingWasDrawn(t *testing.T) {
	expect.Slow(t)
	const seeds, slightly, roundOff = 4, 0.03, 1e-6
	type way struct {
		name      string
		of        func(*model.Project, uint64) *model.Project
		tolerance float64
	}
	ways := []way{{"cutting slabs", cutSlabs, slightly}}
	for _, r := range fixture.Redrawings {
		if ways = append(ways, way{r.Name, r.Of, slightly}); r.Exact {
			ways[len(ways)-1].tolerance = roundOff
		}
	}
	for _, p := range drawnBuildings() {
		drawn := assess(t, p)
		findings, figures := findingsOf(drawn), figuresOf(drawn)
		for _, w := range ways {
			for seed := range uint64(seeds) {
				t.Run(fmt.Sprint(p.Name, ", ", w.name, ", seed ", seed), func(t *testing.T) {
					redrawn := assess(t, w.of(p, seed))
					for i, got := range findingsOf(redrawn) {
						if i >= len(findings) || got != findings[i] {
							t.Fatalf("%s, where the first drawing has %v", got, findings[min(i, len(findings)-1)])
						}
					}
					for name, got := range figuresOf(redrawn) {
						if want := figures[name]; math.Abs(got-want) > w.tolerance*max(1, math.Abs(want)) {
							t.Errorf("%s is %.6g, and %.6g as first drawn", name, got, want)
						}
					}
				})
			}
		}
	}
}
