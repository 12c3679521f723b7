package building

import (
	"math"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

type point = model.Point

const (
	modulus = 25e6
	height  = 3.0
)

// stacked stacks plans, on weightless materials so that only the given loads act.
func stacked(plans ...model.Plan) *model.Project {
	p := model.New("test")
	p.Materials = []model.Material{
		{Name: "c", E: modulus, Poisson: 0.2},
		{Name: "heavy", E: modulus, Poisson: 0.2, Weight: 24},
	}
	p.Sections = []model.Section{
		{Name: "column", Material: "c", Shape: model.Rect, B: 0.4, H: 0.4},
		{Name: "beam", Material: "c", Shape: model.Rect, B: 0.3, H: 0.6},
		{Name: "heavy", Material: "heavy", Shape: model.Rect, B: 0.3, H: 0.5},
	}
	for i, plan := range plans {
		plan.Name = strconv.Itoa(i + 1)
		p.Plans = append(p.Plans, plan)
		p.Storeys = append(p.Storeys, model.Storey{Name: plan.Name, Height: height, Plan: plan.Name})
	}
	return p
}

func rectangle(x0, y0, x1, y1 float64) model.Polygon {
	return model.Polygon{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}
}

// bay has a column at each corner of an outline, a beam along each side, and a slab under 10 kPa.
func bay(outline model.Polygon) model.Plan {
	plan := model.Plan{Slabs: []model.Slab{{Outline: outline, Dead: 10}}}
	for i := range outline {
		from, to := outline.Edge(i)
		plan.Columns = append(plan.Columns, model.Column{At: from, Section: "column"})
		plan.Beams = append(plan.Beams, model.Beam{From: from, To: to, Section: "beam"})
	}
	return plan
}

func built(t *testing.T, p *model.Project, bases ...Base) *Structure {
	t.Helper()
	s, err := Build(p, bases, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// pushed returns the floors' displacements, and the state, under a force on one of their DOFs.
func pushed(t *testing.T, s *Structure, dof int, force float64) ([]float64, State) {
	t.Helper()
	load := mat.NewVecDense(s.Stiffness.SymmetricDim(), nil)
	load.SetVec(dof, force)
	var u mat.VecDense
	if err := u.SolveVec(s.Stiffness, load); err != nil {
		t.Fatal(err)
	}
	return u.RawVector().Data, s.Deform([][]float64{u.RawVector().Data})[0]
}

func underDead(t *testing.T, s *Structure) State {
	t.Helper()
	dead, _, err := s.Gravity(nil)
	if err != nil {
		t.Fatal(err)
	}
	return dead
}

// resultant sums the reactions about the origin of coordinates.
func resultant(state State) (sum fe.Wrench) {
	for _, r := range state.Reactions() {
		sum = sum.Add(r.From(Horizontal(r.At)))
	}
	return sum
}

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	expect.Absolute(t, name, got, want, tolerance*max(math.Abs(want), 1e-3))
}
