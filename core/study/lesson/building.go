package lesson

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/deriva-sismo/deriva/core/internal/dynamics"
	"github.com/deriva-sismo/deriva/core/internal/history"
	"github.com/deriva-sismo/deriva/core/internal/pipeline"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
)

// Damping is the ratio of every mode of a building.
const Damping = dynamics.NominalDamping

// Session keeps the structures that it has factorised. The zero value is ready.
type Session struct{ pipeline pipeline.Session }

// Trial is a building, with its masses centred, under a ground motion along one direction.
type Trial struct {
	Project   *model.Project
	Ground    Ground
	Direction model.Direction
}

// Superposition is a building's motion along the earthquake, at the floors' centres of mass, taken apart into modes.
type Superposition struct {
	// Dt is the step of every history.
	Dt float64
	// Elevations are the floors', bottom first.
	Elevations []float64
	// Modes are those that carry most of the mass, longest period first. Count is the number of all of them.
	Modes []Contribution
	Count int
	// Floors and BaseShear are the sums over all the modes.
	Floors    []model.Samples
	BaseShear model.Samples
}

// Contribution is one mode's part in a motion: its Shape and its BaseShear, times the Displacement of its oscillator.
type Contribution struct {
	// Mode is its position among all, from 0.
	Mode              int
	Period, MassRatio float64
	// Shape is Γ·φ at each floor.
	Shape        []float64
	BaseShear    float64
	Displacement model.Samples
}

// MostModes is how many modes a [Superposition] lists at most.
const MostModes = 5

// Superpose adds up a building's modes. A foundation's dashpots are left out, as they couple the modes.
func (s *Session) Superpose(t Trial) (*Superposition, error) {
	a, err := s.pipeline.Analyze(t.Project)
	if err != nil {
		return nil, err
	}
	b, axis, stride := a.Building, dynamics.Axis(90*float64(t.Direction)), t.Ground.stride()
	modes, err := b.Modes(dynamics.Shift{})
	if err != nil {
		return nil, err
	}
	frames := len(thinned(t.Ground.Acceleration, stride))
	sum := &Superposition{Dt: t.Ground.Dt * float64(stride), Elevations: t.Project.Elevations(), Count: len(modes.Omega), BaseShear: make(model.Samples, frames)}
	for range b.Floors {
		sum.Floors = append(sum.Floors, make(model.Samples, frames))
	}
	for mode, omega := range modes.Omega {
		participation := modes.ParticipationAlong(mode, axis)
		part := Contribution{Mode: mode, Period: modes.Period(mode), MassRatio: modes.MassRatios(mode)[t.Direction],
			BaseShear:    participation * omega * omega * b.Shear(b.Basements, axis).Read(modes.Inertia.RawRowView(mode)),
			Displacement: thinned(Oscillator{1, omega * omega, Damping}.Respond(t.Ground, 0), stride)}
		floats.AddScaled(sum.BaseShear, part.BaseShear, part.Displacement)
		for i := range b.Floors {
			part.Shape = append(part.Shape, participation*b.Displacement(i, b.Floors[i].Centre, axis).Read(modes.Shapes.RawRowView(mode)))
			floats.AddScaled(sum.Floors[i], part.Shape[i], part.Displacement)
		}
		if part.MassRatio > 1e-4 {
			sum.Modes = append(sum.Modes, part)
		}
	}
	slices.SortFunc(sum.Modes, func(a, b Contribution) int { return cmp.Compare(b.MassRatio, a.MassRatio) })
	sum.Modes = sum.Modes[:min(len(sum.Modes), MostModes)]
	slices.SortFunc(sum.Modes, func(a, b Contribution) int { return a.Mode - b.Mode })
	return sum, nil
}

// Shaking is a building's time history.
type Shaking struct {
	// Frames holds the movement of the floors at Origin, every Dt.
	Dt     float64
	Origin model.Point
	Frames []study.Shape
	// Roof is the displacement of the top floor's centre of mass in each frame.
	Roof model.Samples
	// Period is that of the main mode. The rest are peaks along the earthquake, over every sample.
	Period, BaseShear float64
	// Displacement is the largest of any column or wall, and Drifts the largest in each storey.
	Displacement float64
	Drifts       []float64
}

// Shake runs the linear time history.
func (s *Session) Shake(t Trial) (*Shaking, error) {
	a, err := s.pipeline.Analyze(t.Project)
	if err != nil {
		return nil, err
	}
	b, ground, stride := a.Building, t.Ground.along(t.Direction), t.Ground.stride()
	system, err := history.NewSystem(b, dynamics.Shift{}, Damping)
	if err != nil {
		return nil, err
	}
	peaks, movements := system.StoreyPeaks(ground)[t.Direction], system.FloorMovements(ground, stride)
	run := &Shaking{Dt: t.Ground.Dt * float64(stride), Origin: a.Structure.Origin,
		Period: a.Outcome.Static.In(t.Direction).ModalPeriod, BaseShear: peaks[b.Basements].Shear}
	for _, storey := range peaks {
		run.Displacement, run.Drifts = max(run.Displacement, storey.Displacement), append(run.Drifts, storey.Drift)
	}
	top := len(b.Floors) - 1
	for _, frame := range movements {
		shape := make(study.Shape, len(frame))
		for floor, movement := range frame {
			shape[floor] = movement
		}
		run.Frames, run.Roof = append(run.Frames, shape), append(run.Roof, shape[top].At(b.Floors[top].Centre.Sub(run.Origin))[t.Direction])
	}
	return run, nil
}
