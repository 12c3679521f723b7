package records

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/topic/timehistory"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

func axisName(l i18n.Locale, component int) string {
	return [...]string{"X", "Y", l.T("Vertical", "Vertical")}[component]
}

// componentName gives a component's axis, and what its file called it.
func componentName(l i18n.Locale, r *model.Record, component int) string {
	if channel := r.Channels[component]; channel != "" {
		return axisName(l, component) + " · " + channel
	}
	return axisName(l, component)
}

// componentsOf lists those that a record has.
func componentsOf(r *model.Record) (components []int) {
	for i, series := range timehistory.SeriesOf(r) {
		if len(series) > 0 {
			components = append(components, i)
		}
	}
	return components
}

// uniqueName numbers a name that another record has.
func uniqueName(name string, others []model.Record) string {
	unique := name
	for n := 2; slices.ContainsFunc(others, func(r model.Record) bool { return r.Name == unique }); n++ {
		unique = name + " (" + strconv.Itoa(n) + ")"
	}
	return unique
}

// chosen returns the position of the record on show. The project must have one.
func (s *screen) chosen() int { return s.position(recordParam, 0, len(s.project.Records)) }

func (s *screen) record() *model.Record { return &s.project.Records[s.chosen()] }

func (s *screen) editRecord(change func(*model.Record)) {
	chosen := s.chosen()
	s.app.Edit(func(p *model.Project) { change(&p.Records[chosen]) })
}

func (s *screen) recordSelect() g.Node {
	var options []ui.Option[int]
	for i := range s.project.Records {
		options = append(options, ui.Opt(i, timehistory.Label(s.Locale, &s.project.Records[i])))
	}
	return ui.Select(s.Context, ui.Choice[int]{ID: "records-record", Label: s.T("Registro", "Record"), Value: s.chosen(), Options: options,
		Set: func(i int) {
			s.refusal = nil
			s.setPosition(recordParam)(i)
		}})
}

// componentChoice chooses among some of the components of the record on show.
func (s *screen) componentChoice(among []int) ui.Choice[int] {
	ch := ui.Choice[int]{ID: "records-component", Label: s.T("Componente", "Component"), Set: s.setPosition(componentParam)}
	for i, component := range among {
		ch.Options = append(ch.Options, ui.Opt(component, componentName(s.Locale, s.record(), component)))
		if i == 0 || component == s.position(componentParam, 0, records.Vertical+1) {
			ch.Value = component
		}
	}
	return ch
}

func caseName(l i18n.Locale, c records.Case) string {
	name := l.T("Ejes sin intercambiar", "Axes not swapped")
	if c.Swapped {
		name = l.T("Ejes intercambiados", "Axes swapped")
	}
	for _, d := range model.Directions {
		if e := *c.Eccentricity.In(d); e != 0 {
			sign := map[bool]string{true: "+", false: "−"}[e > 0]
			name += l.Tf(", masas hacia %s%s", ", masses towards %s%s", sign, d.String())
		}
	}
	return name
}

// runInputs chooses a record and a case.
func (s *screen) runInputs() (records.Shaking, g.Node) {
	cases := records.Cases(s.project)
	ch := ui.Choice[int]{ID: "records-case", Label: s.T("Caso", "Case"), Value: s.position(caseParam, 0, len(cases)), Set: s.setPosition(caseParam)}
	for i, c := range cases {
		ch.Options = append(ch.Options, ui.Opt(i, caseName(s.Locale, c)))
	}
	return records.Shaking{Record: s.chosen(), Case: cases[ch.Value]}, g.Group{s.recordSelect(), g.If(len(cases) > 1, ui.Select(s.Context, ch))}
}

// storeyChoice lists the storeys, top first.
func (s *screen) storeyChoice(fallback int) ui.Choice[int] {
	names := timehistory.StoreyNames(s.project)
	ch := ui.Choice[int]{ID: "records-storey", Label: s.T("Piso", "Storey"), Value: s.position(storeyParam, fallback, len(names)), Set: s.setPosition(storeyParam)}
	for i, name := range slices.Backward(names) {
		ch.Options = append(ch.Options, ui.Opt(i, name))
	}
	return ch
}
