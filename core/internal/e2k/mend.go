package e2k

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/model"
)

// mend changes the project until it can be analysed. It fails with whatever it cannot cure.
func (m *importer) mend() {
	const mostRounds = 400
	m.fixLeaningStoreys()
	var problems model.Problems
	var examiner building.Examiner
	for range mostRounds {
		m.dropEmptyTop()
		onlyPinsChanged := problems.Has(building.JointSlides) || problems.Has(building.JointTurns)
		if problems = m.diagnose(&examiner, onlyPinsChanged); len(problems) == 0 {
			m.noteDiaphragms()
			return
		}
		// Later members go first, so that deleting one moves none that is still to come.
		slices.SortStableFunc(problems, func(a, b model.Problem) int { return cmp.Compare(b.Place.Index, a.Place.Index) })
		problems = slices.CompactFunc(problems, func(a, b model.Problem) bool {
			return a.Place.Plan == b.Place.Plan && a.Place.Part == b.Place.Part && a.Place.Index == b.Place.Index
		})
		cured := false
		for _, problem := range problems {
			cured = m.cure(problem) || cured
		}
		if !cured {
			break
		}
	}
	m.failure = problems
}

func (m *importer) diagnose(examiner *building.Examiner, onlyPinsChanged bool) model.Problems {
	if !onlyPinsChanged {
		if err := m.validateWithoutLoads(); err != nil {
			return model.ProblemsOf(err)
		}
	}
	return model.ProblemsOf(examiner.Examine(m.Project, onlyPinsChanged))
}

func (m *importer) validateWithoutLoads() error {
	// Loads are judged at the end: an upward one may yet be offset.
	probe := model.Clone(m.Project)
	for _, plan := range probe.Plans {
		for i := range plan.Beams {
			plan.Beams[i].Dead, plan.Beams[i].Live = 0, 0
		}
		for i := range plan.Slabs {
			plan.Slabs[i].Dead, plan.Slabs[i].Live = 0, 0
		}
	}
	return probe.Validate().Err()
}

// dropEmptyTop takes off the storeys above the highest column or wall.
func (m *importer) dropEmptyTop() {
	p := m.Project
	for top := len(p.Plans) - 1; top > 0 && len(p.Plans[top].Columns)+len(p.Plans[top].Walls)+len(p.Plans[top].Braces) == 0; top-- {
		for range p.Plans[top].Beams {
			m.drop(top, model.PartBeam, 0)
		}
		for range p.Plans[top].Slabs {
			m.drop(top, model.PartSlab, 0)
		}
		m.note(StoreysLeft, 0, p.Storeys[top].Name)
		p.Plans, p.Storeys = p.Plans[:top], p.Storeys[:top]
	}
	p.Basements = min(p.Basements, len(p.Storeys)-1)
}

func (m *importer) cure(problem model.Problem) bool {
	place := problem.Place
	storey := slices.IndexFunc(m.Project.Plans, func(plan model.Plan) bool { return plan.Name == place.Plan })
	if storey < 0 {
		return false
	}
	plan := &m.Project.Plans[storey]
	switch problem.Kind {
	case model.Duplicate, model.ZeroLength, model.BadOutline, model.SlabsOverlap, building.Floats:
		m.drop(storey, place.Part, place.Index)
	case building.NoSlab, building.SlabLoose, building.SlabsApart:
		plan.Tied = true
		if problem.Kind == building.SlabsApart {
			m.note(MadeOne, 0, plan.Name)
		} else {
			m.diaphragmed[m.levelOf(storey)] = false
		}
	case building.StandsOnNothing:
		if !m.prolong(storey, place) && !m.prop(storey, place) {
			m.drop(storey, place.Part, place.Index)
		}
	case building.JointSlides, building.JointTurns:
		return m.fixPinsInMidAir() || m.fixPins(storey, place.At[0])
	default:
		return false
	}
	return true
}

func (m *importer) noteDiaphragms() {
	for storey, plan := range m.Project.Plans {
		if !m.diaphragmed[m.levelOf(storey)] {
			m.note(MadeRigid, 0, plan.Name)
		}
	}
}

// drop takes a member out, and leaves its weight and its loads on the floor.
func (m *importer) drop(storey int, part model.Part, i int) {
	p, level := m.Project, m.levelOf(storey)
	plan, height := &p.Plans[storey], p.Storeys[storey].Height
	upright := func(kind model.Kind, weight float64, at model.Point) {
		m.note(kind, weight, plan.Name)
		m.carryUpright(level, at, load{dead: weight})
	}
	switch part {
	case model.PartColumn:
		c := plan.Columns[i]
		upright(ColumnsLeft, m.weightOf(p.Section(c.Section))*height, c.At)
		plan.Columns = slices.Delete(plan.Columns, i, i+1)
	case model.PartBrace:
		b := plan.Braces[i]
		upright(ColumnsLeft, m.weightOf(p.Section(b.Section))*math.Hypot(height, b.From.Distance(b.To)), middle(b.From, b.To))
		plan.Braces = slices.Delete(plan.Braces, i, i+1)
	case model.PartWall:
		w := plan.Walls[i]
		upright(WallsLeft, w.From.Distance(w.To)*w.Thickness*height*p.Material(w.Material).Weight, middle(w.From, w.To))
		plan.Walls = slices.Delete(plan.Walls, i, i+1)
	case model.PartBeam:
		b := plan.Beams[i]
		length, own := b.From.Distance(b.To), m.weightOf(p.Section(b.Section))
		m.note(BeamsLeft, own*length, plan.Name)
		m.carry(level, middle(b.From, b.To), load{dead: own + b.Dead, live: b.Live}.times(length))
		plan.Beams = slices.Delete(plan.Beams, i, i+1)
	case model.PartSlab:
		s := plan.Slabs[i]
		total := load{dead: s.Dead, live: s.Live}.times(s.Outline.Area())
		m.note(SlabsLeft, total.dead, plan.Name)
		m.carry(level, middle(s.Outline.Bounds()), total)
		plan.Slabs = slices.Delete(plan.Slabs, i, i+1)
	case model.PartOpening:
		plan.Openings = slices.Delete(plan.Openings, i, i+1)
	}
}

// prolong takes a column or wall that is founded on an upper level down to the base, without weight.
func (m *importer) prolong(storey int, place model.Place) bool {
	founded := func(at model.Point) bool {
		_, has := m.supported[foot{m.levelOf(storey) - 1, at}]
		return has
	}
	if place.Part == model.PartBrace || !slices.ContainsFunc(place.At, founded) {
		return false
	}
	p := m.Project
	plan, below := &p.Plans[storey], &p.Plans[storey-1]
	if place.Part == model.PartColumn {
		column := plan.Columns[place.Index]
		section := *p.Section(column.Section)
		section.Name, section.Modifiers = unusedName(section.Name, p.Section), new(*cmp.Or(section.Modifiers, new(model.Unmodified())))
		section.Modifiers.Weight = 0
		column.Section, column.Pinned = section.Name, nil
		p.Sections, below.Columns = append(p.Sections, section), append(below.Columns, column)
	} else {
		wall := plan.Walls[place.Index]
		material := *p.Material(wall.Material)
		material.Name, material.Weight = unusedName(material.Name, p.Material), 0
		wall.Material = material.Name
		p.Materials, below.Walls = append(p.Materials, material), append(below.Walls, wall)
	}
	for _, at := range place.At {
		delete(m.supported, foot{m.levelOf(storey) - 1, at})
		m.support(foot{m.levelOf(storey) - 2, at})
	}
	m.note(Prolonged, 0, plan.Name)
	return true
}
