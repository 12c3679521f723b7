package concrete

import (
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// pierWeb is a pier bent in the plane of one of its walls, with no more of the others than counts as flange (21.9.6.3).
type pierWeb struct {
	run *run
	// index is its place among the pier's, and along its direction in the pier's axes.
	index int
	along model.Point
	// effective is what resists, and loaded what its forces are summed over.
	effective, loaded portion
	// line holds the runs that bend in its plane, and columns are those that stand in the effective part.
	line    []*run
	columns []*column
	// origin is the point, in the pier's axes, that the earthquake's moments have no sign about.
	origin model.Point

	// demands are the walls' own, and joint those of the walls and the columns together.
	demands, joint []Demand
	// axial is the joint one at the foot.
	axial effect
	// ends are worked out from the cage when first asked for.
	ends []crushedEnd
}

// portion holds a stretch of each of some runs of a pier, as distances from the run's start.
type portion map[*run]building.Interval

var wholeRun = building.Interval{From: math.Inf(-1), To: math.Inf(1)}

// share returns how much of a stretch of a run is in the portion.
func (p portion) share(r *run, from, to float64) float64 {
	own := p[r]
	return max(0, min(own.To, to)-max(own.From, from)) / (to - from)
}

func (p portion) isAllOf(whole *pier) bool {
	return every(whole.runs, func(r *run) bool { return p[r] == wholeRun })
}

// A flange resists up to one share of hm from its web (21.9.6.3). Its load reaches the web from farther,
// which errs on the safe side for the neutral axis: up to the other share, ACI 318's width of a flange.
const flangeShare, loadedShare = 0.10, 0.25

// flangeReach returns how far a flange counts from the face of the run.
func (r *run) flangeReach() float64 { return flangeShare * r.height }

// isAcross reports whether two lines are nearer to square than to parallel.
func isAcross(a, b segment) bool { return math.Abs(a.axis().Dot(b.axis())) <= 0.7 }

func (p *pier) findWebs() {
	for _, r := range p.runs {
		if r.isStub() || r.web != nil {
			continue
		}
		w := &pierWeb{run: r, index: len(p.webs), along: p.turned(r.axis()), line: r.bendsWith()}
		for _, other := range w.line {
			if other.web == nil && !other.isStub() && math.Abs(other.axis().Dot(r.axis())) > inLine {
				other.web = w
			}
		}
		w.effective, w.loaded = flanged(w.line, r.flangeReach()), flanged(w.line, loadedShare*r.height)
		for _, c := range p.boundaries {
			if slices.ContainsFunc(p.runs, func(other *run) bool { return w.effective.holds(other, c.From) }) {
				w.columns = append(w.columns, c)
			}
		}
		p.webs = append(p.webs, w)
	}
}

func (p portion) holds(r *run, at model.Point) bool {
	own, counts := p[r]
	along, _ := r.locate(at)
	return counts && r.encloses(at, r.thickness) && along >= own.From && along <= own.To
}

// bendsWith returns the run with those that go on from it round a slight bend, and those abreast of it.
func (r *run) bendsWith() []*run {
	line := []*run{r}
	add := func(other *run) {
		if !slices.Contains(line, other) {
			line = append(line, other)
		}
	}
	for i := 0; i < len(line); i++ {
		for _, other := range line[i].joins {
			if !isAcross(r.segment, other.segment) {
				add(other)
			}
			for _, twin := range other.joins {
				if line[i].isAbreastOf(twin) {
					add(twin)
				}
			}
		}
	}
	return line
}

// isAbreastOf reports whether two runs on one flange bend as the sides of a channel do: they
// start and end about level with each other, and all the flange between them counts.
func (r *run) isAbreastOf(other *run) bool {
	const level = 0.8 // of their joint depth
	from, apart := r.locate(other.from)
	to, _ := r.locate(other.to)
	from, to = min(from, to), max(from, to)
	return math.Abs(r.axis().Dot(other.axis())) > inLine && math.Abs(apart) <= r.flangeReach()+other.flangeReach()+r.thickness &&
		min(to, r.length())-max(from, 0) > level*(max(to, r.length())-min(from, 0))+building.WidestGap
}

// junction returns where another run meets this one, as a distance from its start.
func (r *run) junction(other *run) float64 {
	from, fromAcross := r.locate(other.from)
	to, toAcross := r.locate(other.to)
	if math.Abs(fromAcross-toAcross) < model.Snap {
		return clamp((from+to)/2, 0, r.length())
	}
	return clamp(from+(to-from)*fromAcross/(fromAcross-toAcross), 0, r.length())
}

// flanged returns a line of walls with its flanges, as far as a reach from its faces and halfway to the next web.
func flanged(line []*run, reach float64) portion {
	own := portion{}
	for _, web := range line {
		own[web] = wholeRun
	}
	for _, web := range line {
		for _, flange := range web.joins {
			if slices.Contains(line, flange) {
				continue
			}
			stretch := flange.stretchAround(web, line, reach)
			if known, isKnown := own[flange]; isKnown {
				stretch = building.Interval{From: min(stretch.From, known.From), To: max(stretch.To, known.To)}
			}
			own[flange] = stretch
			for _, stub := range flange.joins {
				if at := flange.junction(stub); stub.isStub() && at >= stretch.From && at <= stretch.To {
					own[stub] = wholeRun
				}
			}
		}
	}
	return own
}

func (r *run) stretchAround(web *run, line []*run, reach float64) building.Interval {
	at, half := r.junction(web), reach+web.thickness/2
	stretch := building.Interval{From: at - half, To: at + half}
	for _, rival := range r.joins {
		if rival.isStub() || isAcross(line[0].segment, rival.segment) || slices.Contains(line, rival) {
			continue
		}
		if halfway := (at + r.junction(rival)) / 2; halfway < at {
			stretch.From = max(stretch.From, halfway)
		} else {
			stretch.To = min(stretch.To, halfway)
		}
	}
	if stretch.From <= 0 {
		stretch.From = wholeRun.From
	}
	if stretch.To >= r.length() {
		stretch.To = wholeRun.To
	}
	return stretch
}

// turned returns a direction in plan in the pier's axes.
func (p *pier) turned(v model.Point) model.Point { return inPier(&p.Pier, p.Centre.Add(v)) }

// counted returns the stretch of a limb that is in the effective part, as distances from the limb's start.
func (w *pierWeb) counted(l *limb) (from, to float64) {
	p := w.run.pier
	r := p.runs[l.run]
	start, _ := l.locate(inPier(&p.Pier, r.from))
	own, counts := w.effective[r]
	if !counts {
		return 0, 0
	}
	return clamp(own.From+start, 0, l.length()), clamp(own.To+start, 0, l.length())
}

// concrete returns that of the effective part. Piers of one shape share it.
func (w *pierWeb) concrete() []model.Polygon {
	shape := w.run.pier.shape
	if shape.effective[w.index] == nil {
		var outlines []model.Polygon
		for i := range shape.limbs {
			if from, to := w.counted(&shape.limbs[i]); to > from+model.Tolerance {
				outlines = append(outlines, shape.limbs[i].rectangle(from, to, shape.limbs[i].thickness/2))
			}
		}
		shape.effective[w.index] = withoutOverlaps(outlines)
	}
	return shape.effective[w.index]
}

// webCage is the effective part of a pier's steel.
type webCage struct {
	*Section
	gross   elastic
	surface *surface
}

func (w *pierWeb) cage() *webCage {
	p := w.run.pier
	if p.cage.webs[w.index] != nil {
		return p.cage.webs[w.index]
	}
	s := &Section{Pieces: w.concrete(), Fc: math.Inf(1), Fy: p.cage.Fy}
	for i := range p.shape.limbs {
		l := &p.shape.limbs[i]
		from, to := w.counted(l)
		if to <= from {
			continue
		}
		s.Fc = min(s.Fc, l.fc)
		axis := l.axis()
		for _, bar := range p.cage.bars[i] {
			if along := bar.At.Sub(l.from).Dot(axis); along > from+model.Tolerance && along < to-model.Tolerance {
				s.Bars = append(s.Bars, bar)
			}
		}
	}
	p.cage.webs[w.index] = &webCage{s, s.elastic(), newPlaneSurface(s, w.along)}
	return p.cage.webs[w.index]
}

// stress returns that of the gross section at a level along a unit vector, positive in compression.
func (e *elastic) stress(load Load, toward model.Point, level float64) float64 {
	return load.P/e.area + e.centralMoment(load, toward)/e.modulus(toward, level)
}

func (e *elastic) centralMoment(load Load, toward model.Point) float64 {
	return load.M.Sub(e.centroid.Scale(load.P)).Dot(toward)
}

// modulus returns the section modulus at a level along a unit vector. It is negative behind the centroid.
func (e *elastic) modulus(toward model.Point, level float64) float64 {
	x, y := toward[0], toward[1]
	return (e.xx*x*x + 2*e.xy*x*y + e.yy*y*y) / (level - e.centroid.Dot(toward))
}
