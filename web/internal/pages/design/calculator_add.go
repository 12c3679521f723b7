package design

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/names"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/rebar"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/app"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

type copyRequest struct {
	Project *model.Project
	// Member is its full name in Lang, which holds in a scenario that has redrawn the plan too.
	Member string
	Lang   i18n.Lang
}

var copyJob = job.Define("design.copy", func(r copyRequest, _ func(float64)) ([]model.TrialSection, error) {
	d, err := app.WorkerSession.Design(r.Project, design.AsGiven)
	if err != nil {
		return nil, err
	}
	l := i18n.Locale{Lang: r.Lang}
	member := slices.IndexFunc(d.Members, func(m design.Member) bool { return rebar.FullName(l, r.Project, &m) == r.Member })
	if member < 0 {
		return nil, nil
	}
	return design.TrialsOf(d, member, func(terms []string) string {
		words := make([]string, len(terms))
		for i, term := range terms {
			words[i] = wording.Term(l, term)
		}
		return strings.Join(words, ", ")
	}), nil
})

// add puts sections in the calculator, and shows the first.
func (k *calculator) add(sections ...model.TrialSection) {
	first := len(k.app.Project().Calculator)
	k.app.Edit(func(p *model.Project) {
		for _, section := range sections {
			section.Name = names.Free(section.Name, func(name string) bool { return isTaken(p.Calculator, name) })
			p.Calculator = append(p.Calculator, section)
		}
	})
	k.app.SetParam(tabParam, calculatorTab)
	k.show(first)
}

func isTaken(sections []model.TrialSection, name string) bool {
	return slices.ContainsFunc(sections, func(t model.TrialSection) bool { return t.Name == name })
}

// chosenName is the full name of the member that the design has on show, if any.
func (k *calculator) chosenName() string {
	if !k.live.Ready || len(k.live.Problems) > 0 || k.app.Project().IsStoreyModel() {
		return ""
	}
	return rebar.FullName(k.Locale, k.live.For.Project, &k.live.Value.Detail.Member)
}

// copyMember adds the chosen member as it is designed in a scenario.
func (k *calculator) copyMember(scenario string) {
	base, name := k.app.Project(), k.chosenName()
	p, problems := study.InScenario(base, scenario)
	if p == nil {
		k.app.Report(problems)
		return
	}
	k.copying.Cancel()
	k.copying = copyJob.Start(k.app.Designer, copyRequest{app.ForDesign(p), name, k.Lang}, func(sections []model.TrialSection, err error) {
		switch {
		case k.app.Project() != base:
			k.app.Notify(tone.Warn, k.T("El proyecto cambió mientras se copiaba el elemento. Agréguelo de nuevo.", "The project changed while the member was being copied. Add it again."))
		case err != nil:
			k.app.Report(err)
		case len(sections) == 0:
			k.app.Notify(tone.Fail, k.Tf("%s no está en ese escenario.", "%s is not in that scenario.", name))
		default:
			for i := range sections {
				words := slices.DeleteFunc([]string{name, sections[i].Name, scenario}, func(word string) bool { return word == "" })
				sections[i].Name = strings.Join(words, " · ")
				k.tidy(&sections[i])
			}
			k.add(sections...)
		}
	})
}

// tidy rounds what an analysis gave to the digits that one would type.
func (k *calculator) tidy(t *model.TrialSection) {
	for i := range t.Loads {
		for _, force := range rebar.Forces(t.Part()) {
			value := force.Of(&t.Loads[i])
			*value = k.Stored(toDigits(k.Shown(*value, force.Dim), 2), force.Dim)
		}
	}
	for i := range t.Walls {
		for axis := range 2 {
			t.Walls[i].From[axis], t.Walls[i].To[axis] = toDigits(t.Walls[i].From[axis], 4), toDigits(t.Walls[i].To[axis], 4)
		}
	}
	t.WallHeight = toDigits(t.WallHeight, 3)
}

// usualSection returns one of a kind to start from, with the project's steel and covers.
func (k *calculator) usualSection(part model.Part) model.TrialSection {
	r := &k.app.Project().Reinforcement
	hoops, mesh := model.Hoops{Size: model.Bar3_8, EndSpacing: 0.15, Spacing: 0.15}, model.Spaced{Size: model.Bar3_8, Spacing: 0.2}
	t := model.TrialSection{Name: wording.Capitalise(wording.Part(k.Locale, part)), Fc: 2100 * model.Gravity, Fy: r.Yield(), Cover: r.FrameCover()}
	switch part {
	case model.PartColumn:
		t.Shape, t.B, t.H = model.Rect, 0.4, 0.4
		t.Column = &model.ColumnSteel{Corner: model.Bar3_4, AlongB: 3, AlongH: 3, Around: 8, Hoops: hoops}
	case model.PartBeam:
		t.Shape, t.B, t.H = model.Rect, 0.3, 0.6
		t.Beam = &model.BeamSteel{Top: model.Bars{Count: 3, Size: model.Bar5_8}, Bottom: model.Bars{Count: 3, Size: model.Bar5_8}, Hoops: hoops}
	default:
		t.Cover, t.WallHeight = r.WebCover(), 15
		t.Walls = []model.TrialWall{{To: model.Point{0, 3}, Thickness: 0.25, WallSteel: model.WallSteel{Layers: 2, Vertical: mesh, Horizontal: mesh}}}
	}
	return t
}

// fromProject returns one of the project's sections as a kind of member, with the steel of its first group if it has one.
func (k *calculator) fromProject(p *model.Project, s *model.Section, part model.Part) model.TrialSection {
	t, r := k.usualSection(part), &p.Reinforcement
	if k.chosenName() != "" {
		r = &k.live.Value.Result.Reinforcement
	}
	t.Name, t.Fc = s.Name, p.Material(s.Material).Fc
	t.Shape, t.B, t.H, t.Diameter, t.Web, t.Flange = s.Shape, s.B, s.H, s.Diameter, s.Web, s.Flange
	switch i := slices.IndexFunc(r.GroupsOf(part), func(group *model.Group) bool { return group.Section == s.Name }); {
	case i < 0:
	case part == model.PartColumn:
		*t.Column = r.Columns[i].ColumnSteel
		t.Column.Hoops.EndSpacing = t.Column.Hoops.Spacing
	default:
		*t.Beam = r.Beams[i].BeamSteel
		t.Beam.From, t.Beam.To, t.Beam.Hoops.EndSpacing = model.AddedBars{}, model.AddedBars{}, t.Beam.Hoops.Spacing
	}
	return t
}

// adders offers every way to start a section.
func (k *calculator) adders() g.Node {
	var actions []func()
	more := ui.Choice[int]{ID: "calculator-add", Label: k.T("Agregar desde el proyecto", "Add from the project"), Set: func(i int) { actions[i]() }}
	offer := func(label string, do func()) {
		more.Options, actions = append(more.Options, ui.Opt(len(actions), label)), append(actions, do)
	}
	offer(k.T("Agregar desde el proyecto…", "Add from the project…"), func() {})
	if name := k.chosenName(); name != "" {
		offer(name, func() { k.copyMember("") })
		for _, scenario := range k.app.Project().Scenarios {
			offer(name+" · "+scenario.Name, func() { k.copyMember(scenario.Name) })
		}
	}
	p := k.app.Analysis().Project
	for i := range p.Sections {
		s := &p.Sections[i]
		if m := p.Material(s.Material); m == nil || m.Kind != model.Concrete && m.Kind != "" || s.Shape == model.General {
			continue
		}
		offer(k.Tf("%s, como columna", "%s, as a column", s.Name), func() { k.add(k.fromProject(p, s, model.PartColumn)) })
		if s.Shape != model.Circle {
			offer(k.Tf("%s, como viga", "%s, as a beam", s.Name), func() { k.add(k.fromProject(p, s, model.PartBeam)) })
		}
	}
	var buttons g.Group
	for _, part := range []model.Part{model.PartColumn, model.PartBeam, model.PartWall} {
		buttons = append(buttons, k.Button(ui.Button{ID: "calculator-add-" + string(part), Label: "+\u00a0" + wording.Capitalise(wording.Part(k.Locale, part)),
			Do: func() { k.add(k.usualSection(part)) }}))
	}
	return g.Group{ui.Row(buttons), g.If(len(actions) > 1, ui.BareSelect(k.Context, more)), k.copyProgress()}
}

func (k *calculator) copyProgress() g.Node {
	return g.If(k.copying.Running(), k.Progress("calculator-copying", k.T("Diseñando…", "Designing…"), 0, func() { k.copying.Cancel() }))
}
