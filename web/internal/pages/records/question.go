package records

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

var previewJob = job.Define("records.preview", func(upload records.Upload, _ func(float64)) (records.File, error) {
	return records.Read(upload)
})

// questionDialog asks for what the first waiting file does not say. Nothing is chosen for the user.
func (s *screen) questionDialog() g.Node {
	in := &s.inbox
	question, given := in.questions[0], &in.answers
	needs, sample := question.Needs, question.Upload
	sample.Answers.Layout = cmp.Or(given.Layout, sample.Answers.Layout)
	siblings := s.namesOf(func(q records.Question) bool { return isSibling(question, q) })
	others := s.namesOf(func(q records.Question) bool { return q.Needs == needs && !isSibling(question, q) })
	complete := (!needs.Unit || given.Unit != "") && (!needs.Step || given.Dt > 0) && (!needs.Layout || given.Layout != "")
	title := s.T("Faltan datos de las celdas pegadas", "The pasted cells leave something out")
	if sample.Name != "" {
		title = s.Tf("Faltan datos de «%s»", "“%s” leaves something out", sample.Name)
	}
	return s.Dialog(ui.Dialog{ID: "records-question", Title: title, Wide: true,
		Close: func() {
			in.questions = in.questions[:1]
			s.nextQuestion()
		},
		Body: g.Group{
			g.If(needs.Layout, s.layoutQuestion()),
			follow(s, "records-preview", &in.preview, previewJob, sample, func(_ records.Upload, file records.File) g.Node {
				return ui.Tiles(
					ui.Stack(g.If(needs.Step, s.stepQuestion(file)), g.If(needs.Unit, s.unitQuestion(file))),
					s.Chart(s.previewChart(file)))
			}),
			g.If(siblings != "", ui.Muted(s.Tf("Las respuestas valen también para el resto del mismo registro: %s.", "The answers also hold for the rest of the same record: %s.", siblings))),
			g.If(others != "", s.Checkbox(ui.Checkbox{ID: "records-answer-all", Value: in.forAll, Set: func(all bool) { in.forAll = all },
				Label: s.Tf("Usar estas respuestas también en: %s", "Use these answers also for: %s", others)})),
		},
		Actions: []g.Node{
			s.Button(ui.Button{ID: "records-answer-skip", Label: s.T("Omitir este archivo", "Skip this file"), Do: s.nextQuestion}),
			s.Button(ui.Button{ID: "records-answer", Label: s.T("Agregar", "Add"), Look: ui.Primary, Disabled: !complete, Do: s.answer}),
		}})
}

// isSibling reports whether two files hold components of one recording, and lack the same.
func isSibling(a, b records.Question) bool {
	return a.Needs == b.Needs && a.Group != "" && a.Group == b.Group
}

// namesOf lists some of the files that wait behind the first.
func (s *screen) namesOf(wanted func(records.Question) bool) string {
	const most = 5
	var names []string
	for _, q := range s.inbox.questions[1:] {
		if wanted(q) {
			names = append(names, q.Upload.Name)
		}
	}
	if len(names) > most+1 {
		names = append(names[:most], s.Tf("%d más", "%d more", len(names)-most))
	}
	return s.List(names)
}

func (s *screen) answer() {
	in := &s.inbox
	left := in.questions[:1:1]
	for i, q := range in.questions {
		if shares := i == 0 || isSibling(left[0], q) || in.forAll && q.Needs == left[0].Needs; !shares {
			left = append(left, q)
			continue
		}
		before := q.Upload.Answers
		q.Upload.Answers = records.Answers{
			Unit: cmp.Or(in.answers.Unit, before.Unit), Dt: cmp.Or(in.answers.Dt, before.Dt), Layout: cmp.Or(in.answers.Layout, before.Layout)}
		in.answered = append(in.answered, q.Upload)
	}
	in.questions = left
	s.nextQuestion()
}

func (s *screen) nextQuestion() {
	in := &s.inbox
	in.questions, in.answers, in.forAll = in.questions[1:], records.Answers{}, false
	in.preview.Reset()
	s.DropDraft()
	if len(in.questions) == 0 && len(in.answered) > 0 {
		s.read(in.answered)
		in.questions, in.answered = nil, nil
	}
}

func (s *screen) layoutQuestion() g.Node {
	given := &s.inbox.answers
	return ui.Segmented(s.Context, ui.Choice[records.Layout]{ID: "records-layout", Label: s.T("¿Cómo se leen las filas?", "How are the rows read?"),
		Value: given.Layout, Set: func(layout records.Layout) { given.Layout = layout },
		Options: []ui.Option[records.Layout]{
			ui.Opt(records.InRows, s.T("Una sola serie, fila tras fila", "One series, row after row")),
			ui.Opt(records.InColumns, s.T("Una componente por columna", "A component in each column"))}})
}

func (s *screen) stepQuestion(file records.File) g.Node {
	given, samples := &s.inbox.answers, len(file.Components[0].Values)
	hint := s.Tf("Tiene %d muestras. Pasos usuales: 0.005, 0.01 o 0.02 s.", "It has %d samples. Usual steps: 0.005, 0.01 or 0.02 s.", samples)
	if given.Dt > 0 {
		hint = s.Tf("Sus %d muestras durarían %s s.", "Its %d samples would last %s s.", samples, i18n.Fixed(float64(samples-1)*given.Dt, 2))
	}
	return s.Number(ui.Number{ID: "records-step", Label: s.T("¿Cuál es el paso de tiempo?", "What is the time step?"), Hint: hint,
		Dim: model.Time, Optional: true, Range: ui.Between(1e-5, 1), Value: given.Dt, Set: func(dt float64) { given.Dt = dt }})
}

// unitQuestion offers each unit with the peak that it would give.
func (s *screen) unitQuestion(file records.File) g.Node {
	// No ground motion on record is much over 4 g, and under 0.001 g none is felt.
	const strongest, weakest = 4.5, 0.001
	given, peak := &s.inbox.answers, 0.0
	for _, component := range file.Components {
		peak = max(peak, component.Peak())
	}
	rows := g.Group{}
	for i, unit := range records.Units {
		inG := peak * unit.Factor() / model.Gravity
		outcome := s.Tf("pico de %s g", "a peak of %s g", i18n.Significant(inG, 3))
		if inG > strongest {
			outcome += s.T(": demasiado para un sismo", ": too much for an earthquake")
		} else if inG < weakest {
			outcome += s.T(": imperceptible", ": too weak to be felt")
		}
		rows = append(rows, s.Button(ui.Button{ID: "records-unit-" + strconv.Itoa(i), Label: unit.Label() + " → " + outcome,
			Toggle: true, Pressed: given.Unit == unit, Do: func() { given.Unit = unit }}))
	}
	return h.Div(h.Class("field units"), h.Span(h.Class("label"), g.Text(s.T("¿En qué unidad está la aceleración?", "What unit is the acceleration in?"))), rows)
}

func (s *screen) previewChart(file records.File) chart.Chart {
	const mostSeries = 6
	given := s.inbox.answers
	ch := chart.Chart{ID: "records-preview", Title: s.T("Vista previa", "Preview"), Height: 250, X: timeAxis(s.Locale), Y: accelerationAxis(s.Locale)}
	if file.Needs.Unit && given.Unit == "" {
		ch.Y = chart.Axis{Label: s.T("Valor en el archivo", "Value in the file")}
	} else if file.Needs.Unit {
		ch.Y.Factor *= given.Unit.Factor()
	}
	for _, component := range file.Components[:min(mostSeries, len(file.Components))] {
		step := cmp.Or(component.Dt, given.Dt)
		if step == 0 {
			ch.X = chart.Axis{Label: s.T("Muestra", "Sample")}
		}
		ch.Series = append(ch.Series, chart.Series{Name: component.Name, Y: component.Values, Step: step, Width: 1})
	}
	return ch
}
