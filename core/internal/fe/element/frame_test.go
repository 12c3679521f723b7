package element_test

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/internal/fe/element"
	"github.com/deriva-sismo/deriva/core/internal/fe/solve"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

var (
	rigidity = element.Rigidity{EA: 4e6, GJ: 3e4, EIB: 9e4, EIH: 5e4, GAB: 1.2e6, GAH: 1.4e6}
	// spans are skew, level, and vertical both ways.
	spans = []fe.Vector{{2, -3, 6}, {-4, 3, 0}, {0, 0, 3}, {0, 0, -3}}
)

func frameAlong(span fe.Vector) *element.Frame {
	return &element.Frame{Axes: element.FrameAxes(span), Length: span.Length(), Rigidity: rigidity}
}

// chain returns a model of so many equal frames in line, whose nodes are numbered along it.
func chain(span fe.Vector, count int, r element.Rigidity) *fe.Model {
	m, frame := new(fe.Model), frameAlong(span.Scale(1/float64(count)))
	frame.Rigidity = r
	m.AddNode(fe.Vector{})
	for i := range count {
		m.Add(frame, i, m.AddNode(span.Scale(float64(i+1)/float64(count))))
	}
	return m
}

func TestAFrameMovesFreelyAsARigidBody(t *testing.T) {
	start := fe.Vector{1, 2, 3}
	for _, span := range spans {
		f := frameAlong(span)
		expectRigid(t, f, start, start.Add(span))
		f.Rigid, f.EIProduct, f.Released[element.EndAboutB] = [2]float64{0.3, 0.5}, 2e4, true
		expectRigid(t, f, start, start.Add(span))
	}
}

func TestAFramePassesThePatchTest(t *testing.T) {
	const strain, twist, aboutB, aboutH = 1e-3, 2e-3, 3e-3, -1e-3
	for _, span := range spans {
		f := frameAlong(span)
		f.EIProduct = 2e4
		constant := field(func(at fe.Vector) fe.Wrench {
			x := at.Dot(f.Axes[0])
			return fe.Wrench{
				Force:  f.Axes.ToGlobal(fe.Vector{strain * x, aboutH * x * x / 2, -aboutB * x * x / 2}),
				Moment: f.Axes.ToGlobal(fe.Vector{twist, aboutB, aboutH}.Scale(x)),
			}
		})
		got, _ := work(f, constant.on([]fe.Vector{{}, span}))
		bending := f.EIB*aboutB*aboutB + f.EIH*aboutH*aboutH - 2*f.EIProduct*aboutB*aboutH
		expect.Relative(t, "work", got, f.Length*(f.EA*strain*strain+f.GJ*twist*twist+bending), 1e-10)
	}
}

func TestACantileverIsExactInAnyDirectionAndAnyNumberOfFrames(t *testing.T) {
	for _, span := range spans {
		axes, l, r := element.FrameAxes(span), span.Length(), rigidity
		for _, count := range []int{1, 2, 7} {
			m := chain(span, count, r)
			m.Fix(0, fe.AllComponents...)
			tip := deflect(m, fe.Wrench{Force: axes.ToGlobal(fe.Vector{1, 1, 1}), Moment: axes[0]}, count)
			got := axes.ToLocal(tip.Force)
			for i, want := range []float64{l / r.EA, l*l*l/(3*r.EIH) + l/r.GAB, l*l*l/(3*r.EIB) + l/r.GAH} {
				expect.Relative(t, "tip", got[i], want, 1e-9)
			}
			expect.Relative(t, "twist", tip.Moment.Dot(axes[0]), l/r.GJ, 1e-9)
		}
	}
}

func TestEquivalentLoadsAreThoseOfAFixedBeam(t *testing.T) {
	const a, b, l = 2.0, 5.0, 7.0
	f := frameAlong(spans[0])
	f.GAB, f.GAH, f.EIProduct = 0, 0, 2e4
	loads := f.EquivalentLoads(f.Axes.ToGlobal(fe.Vector{1, 2, 3}), func(carry func(at, load float64)) { carry(a, 1) })
	shear, moment := b*b*(3*a+b)/(l*l*l), a*b*b/(l*l)
	want := fe.Wrench{Force: fe.Vector{b / l, 2 * shear, 3 * shear}, Moment: fe.Vector{0, -3 * moment, 2 * moment}}
	got := fe.Wrench{Force: f.Axes.ToLocal(loads[0].Force), Moment: f.Axes.ToLocal(loads[0].Moment)}
	for i, value := range want.Components() {
		expect.Absolute(t, "load on the start", got.Components()[i], value, 1e-12)
	}
}

// A cantilever under P and a side load H sways by H·(tan kL − kL)/(P·k), with k² = P/EI.
func TestPDeltaConvergesToTheBeamColumn(t *testing.T) {
	const height, compression = 6.0, 2000.0
	r := rigidity
	r.GAB = 0
	k := math.Sqrt(compression / r.EIH)
	want, before := (math.Tan(k*height)-k*height)/(compression*k), 0.0
	for count := 4; count <= 32; count *= 2 {
		m := chain(fe.Up.Scale(height), count, r)
		m.Fix(0, fe.AllComponents...)
		for i := range count {
			m.Add(element.PDelta{Compression: compression, Height: height / float64(count)}, i, i+1)
		}
		miss := 1 - deflect(m, fe.Global.Unit(fe.UX), count).Force[0]/want
		if before > 0 {
			expect.Relative(t, "the fall of the error", before/miss, 4, 0.05)
		}
		before = miss
	}
	expect.Absolute(t, "the last error", before, 0, 1e-3)
}

func TestTheStabilityIndexGivesTheSwayWithPDelta(t *testing.T) {
	const stiffness = 5000.0
	m, leaning := new(fe.Model), element.PDelta{Compression: 3000, Height: 3}
	ground, floor := m.AddNode(fe.Vector{}), m.AddNode(fe.Up.Scale(3))
	m.Fix(ground, fe.AllComponents...)
	m.Fix(floor, fe.UY, fe.UZ, fe.RX, fe.RY, fe.RZ)
	m.AddSpring(fe.Along(floor, fe.Global.Unit(fe.UX)), stiffness)
	m.Add(leaning, ground, floor)
	expect.Relative(t, "θ", leaning.StabilityIndex(10, 10/stiffness), 0.2, 1e-12)
	expect.Relative(t, "sway", deflect(m, fe.Global.Unit(fe.UX), floor).Force[0], 1/stiffness/(1-0.2), 1e-12)
}

func TestALinkMovesFreelyAndEachOfItsSpringsActsAlone(t *testing.T) {
	link := &element.Link{Axes: element.FrameAxes(spans[0]), Arm: spans[1], Springs: [fe.NodeDOFs]float64{1, 2, 3, 4, 5, 6}}
	expectRigid(t, link, fe.Up, fe.Up.Add(link.Arm))
	m := new(fe.Model)
	m.Add(link, m.AddNode(fe.Vector{}), m.AddNode(link.Arm))
	m.Fix(0, fe.AllComponents...)
	for component, spring := range link.Springs {
		unit := link.Axes.Unit(component)
		got := deflect(m, unit, 1).Components()
		for i, want := range unit.Scale(1 / spring).Components() {
			expect.Absolute(t, "movement", got[i], want, 1e-12)
		}
	}
}

// pushTo moves a node along x in equal steps, and returns the force that holds it there.
func pushTo(t *testing.T, m *fe.Model, node int, distance float64, steps int) float64 {
	t.Helper()
	n := solve.NewNonlinear(m)
	sway := n.Reduce(fe.Along(node, fe.Global.Unit(fe.UX)))
	heading := fixture.Must(n.Control(sway))
	for range steps {
		for i, value := range heading {
			n.U[i] += value / sway.Read(heading) * distance / float64(steps)
		}
		if err := n.Balance(); err != nil {
			t.Fatal(err)
		}
		n.Commit()
	}
	return n.Factor
}

func TestAHingedCantileverIsElasticAndThenPlasticWhateverTheStep(t *testing.T) {
	const height, moment, hardening = 3.0, 90.0, 1000.0
	cantilever := func() *fe.Model {
		m, f := new(fe.Model), element.NewHingedFrame(*frameAlong(fe.Up.Scale(height)))
		f.Hinges = []element.Hinge{{
			Station: element.Station{Length: height}, Surface: element.OneSided([2]float64{0, 1}, moment),
			Hardening: [2]float64{0, hardening}, Strength: 1,
		}}
		m.AddInelastic(f, m.AddNode(fe.Vector{}), m.AddNode(fe.Up.Scale(height)))
		m.Fix(0, fe.AllComponents...)
		return m
	}
	elastic, plastic := height*height*height/(3*rigidity.EIH)+height/rigidity.GAB, height*height/hardening
	expect.Relative(t, "before yield", pushTo(t, cantilever(), 1, 1e-3, 1), 1e-3/elastic, 1e-6)
	for _, steps := range []int{1, 20} {
		want := (0.04 + plastic*moment/height) / (elastic + plastic)
		expect.Relative(t, "after yield", pushTo(t, cantilever(), 1, 0.04, steps), want, 1e-6)
	}
}

func TestAStrutYieldsUnloadsAndOpensAGap(t *testing.T) {
	s := &element.Strut{Axis: spans[0].Unit(), Stiffness: 1000, Compression: 10}
	stretch := s.Deformations()[0].On([]int{0, 1})
	for _, motion := range rigidMotions() {
		expect.Absolute(t, "stretch", stretch.Read(motion.on([]fe.Vector{{}, spans[0]})), 0, 1e-12)
	}
	for _, step := range [][2]float64{{-0.005, -5}, {-0.03, -10}, {-0.026, -6}, {0.01, 0}, {-0.021, -1}} {
		var force fe.Basic
		s.Respond(&fe.Basic{step[0]}, &force)
		s.Commit()
		expect.Absolute(t, "force", force[0], step[1], 1e-9)
	}
}
