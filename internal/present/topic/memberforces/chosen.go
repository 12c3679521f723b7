package memberforces

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/forces"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/core/study/verdict"
)

// Request is what a comparison needs of each scenario. The load and the force are chosen afterwards.
type Request struct {
	Members []model.ChosenMember
	// AllStoreys reads each member in every storey that has it.
	AllStoreys, Unscaled, History bool
}

// RequestOf returns what a project's comparison needs.
func RequestOf(p *model.Project) Request {
	c := p.ForceComparison
	wantsHistory := c.Columns != model.ByScenario || IsHistory(c.Method)
	return Request{
		Members: p.Chosen, AllStoreys: c.Rows == model.ByStorey, Unscaled: c.Unscaled, History: wantsHistory && HasRecords(p),
	}
}

// HasRecords reports whether a project has a time history.
func HasRecords(p *model.Project) bool { return slices.Contains(verdict.Subjects(p), verdict.History) }

// Measured is the forces of the chosen members in one scenario.
type Measured struct {
	// Scenario is empty for the base project.
	Scenario string
	Request
	forces.Rules
	// Storeys are the scenario's, bottom first.
	Storeys []string
	Found   []Found
	// NoHistory is why the records could not be run.
	NoHistory model.Problems
}

// Found is a chosen member in one storey.
type Found struct {
	model.ChosenMember
	// Spans are the member's. Elastic and Reduced repeat them with the time history's peaks as the spectral earthquakes.
	Spans, Elastic, Reduced []forces.Span
}

// Measure reads the forces in a scenario of a project. A member that the scenario lacks is left out.
func Measure(session *study.Session, base *model.Project, scenario string, r Request, progress func(float64)) (*Measured, error) {
	p, problems := study.InScenario(base, scenario)
	if err := problems.Err(); err != nil {
		return nil, err
	}
	// No storey has a member of no kind, so this gives the rules alone.
	none, err := Read(session, p, forces.Query{Member: new(forces.ID)}, nil)
	if err != nil {
		return nil, err
	}
	m := &Measured{Scenario: scenario, Request: r, Rules: none.Rules}
	for _, storey := range p.Storeys {
		m.Storeys = append(m.Storeys, storey.Name)
	}
	for _, member := range r.wanted(m.Storeys) {
		storey, index, found := p.Find(member)
		if !found {
			continue
		}
		id := forces.ID{Storey: storey, Part: member.Part, Index: index}
		own, err := Read(session, p, forces.Query{Member: &id, Unscaled: r.Unscaled}, nil)
		if err != nil {
			return nil, err
		}
		if len(own.Spans) > 0 {
			m.Found = append(m.Found, Found{ChosenMember: member, Spans: own.Spans})
		}
	}
	if r.History && len(m.Found) > 0 {
		m.NoHistory = model.ProblemsOf(m.shake(session, p, progress))
	}
	return m, nil
}

func (r Request) wanted(storeys []string) (wanted []model.ChosenMember) {
	if !r.AllStoreys {
		return r.Members
	}
	for _, member := range r.Members {
		for _, member.Storey = range storeys {
			wanted = append(wanted, member)
		}
	}
	return wanted
}

func (m *Measured) shake(session *study.Session, p *model.Project, progress func(float64)) error {
	var stations []records.Station
	for _, found := range m.Found {
		for _, span := range found.Spans {
			for _, at := range span.At {
				stations = append(stations, records.Station{Storey: span.Storey, Part: span.Part, Index: span.Index, At: at})
			}
		}
	}
	peaks, err := session.Records().PeaksAt(p, stations, progress)
	if err != nil {
		return err
	}
	for i := range m.Found {
		found := &m.Found[i]
		for _, span := range found.Spans {
			own := peaks[:len(span.At)]
			peaks = peaks[len(own):]
			found.Elastic = append(found.Elastic, shaken(span, func(i int) [6]float64 { return own[i].Elastic }))
			found.Reduced = append(found.Reduced, shaken(span, func(i int) [6]float64 { return own[i].Reduced }))
		}
	}
	return nil
}

// shaken puts other peaks in the place of a span's spectral earthquakes.
func shaken(span forces.Span, peaksAt func(station int) [6]float64) forces.Span {
	for component := range span.Effects {
		span.Effects[component] = slices.Clone(span.Effects[component])
		for i := range span.At {
			for _, d := range model.Directions {
				span.Effects[component][i][forces.SpectralX.Along(d)] = peaksAt(i)[component]
			}
		}
	}
	return span
}

// spansOf returns a member's under a method, or nil.
func (m *Measured) spansOf(member model.ChosenMember, method model.ForceMethod) []forces.Span {
	i := slices.IndexFunc(m.Found, func(f Found) bool { return f.Storey == member.Storey && isInLine(f.ChosenMember, member) })
	switch {
	case i < 0:
		return nil
	case method == model.HistoryMethod:
		return m.Found[i].Elastic
	case method == model.ReducedHistoryMethod:
		return m.Found[i].Reduced
	}
	return m.Found[i].Spans
}

// isInLine reports whether two members stand at the same place, in whichever storeys.
func isInLine(a, b model.ChosenMember) bool {
	return a.Part == b.Part && slices.EqualFunc(a.At, b.At, model.Point.Near)
}
