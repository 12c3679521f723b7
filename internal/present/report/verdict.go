package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/topic/overall"
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// outcome states the verdict, with its parts and what it leaves out.
func (w writer) outcome() {
	var parts []string
	for _, part := range w.Verdict.Parts {
		status, _ := overall.Status(w.Locale, part.Status)
		parts = append(parts, overall.Name(w.Locale, &part)+": "+strings.ToLower(status))
	}
	status, colour := overall.Status(w.Locale, w.Verdict.Status)
	w.Toned(document.Verdict, colour, status)
	w.Add(document.Remark, strings.Join(parts, " · ")+". "+overall.NotIncluded(w.Locale, w.Verdict)+".")
}

// verdict sums the report up, with all that fails, whichever chapters follow.
func (w writer) verdict() {
	const mostMembers = 15
	r, s := w.Linear, w.Linear.Summary
	w.Chapter(w.T("Resumen y resultado", "Summary and verdict"))
	if w.Scenario != "" {
		w.Add(document.Lead, w.Tf("Resultados del escenario «%s».", "Results of scenario “%s”.", w.Scenario))
	}
	w.outcome()
	w.Table(overall.Parts(w.Locale, w.Verdict))
	if reason := strings.TrimSpace(w.Project.E030.Reason); reason != "" && r.E030 != nil {
		w.Toned(document.Body, tone.Warn, w.Tf("Sustento que da el usuario de lo que declara: «%s»", "The user's reason for what is declared: “%s”", reason))
	}
	w.Add(document.Body, w.Tf("Peso sísmico: %s. La deriva que rige es %s, con un límite de %s: %s, en %s.",
		"Seismic weight: %s. The governing drift is %s, against a limit of %s: %s, along %s.", w.Qty(r.Weight, model.Force),
		w.Num(s.Drift, model.Drift), w.Exact(s.DriftLimit, model.Drift), wording.Storey(w.Locale, s.DriftStorey), s.DriftDirection))
	figures := r.Digest(w.Project).Figures
	w.Table(table.Table{Title: w.T("Resultados principales", "Main results"), Rows: 2,
		Columns: []table.Column{{Title: w.T("Dirección", "Direction")}, table.Col(w.T("Periodo", "Period"), model.Time),
			table.Col(w.T("Cortante estático", "Static shear"), model.Force), table.Col(w.T("Cortante de diseño", "Design shear"), model.Force),
			table.Col(w.T("Desplazamiento inelástico del techo", "Inelastic roof displacement"), model.Size), table.Col(w.T("Deriva máxima", "Largest drift"), model.Drift), table.Col(w.T("Límite", "Limit"), model.Drift)},
		Row: func(i int) []table.Cell {
			d := model.Directions[i]
			f := figures.In(d)
			return row(d.String(), f.Period, f.StaticShear, f.DesignShear, f.Displacement, f.Drift, r.Spectral.In(d).DriftLimit)
		}})
	w.Table(w.openChecks())
	w.Excerpt(overall.Members(w.Locale, w.Project, w.Verdict), mostMembers)
	w.otherFindings()
	if slices.ContainsFunc(r.Problems, func(p model.Problem) bool { return p.Severity == model.Warning }) {
		w.Toned(document.Body, tone.Warn, w.T("Hay avisos sobre el modelo: léalos en el último capítulo.", "There are warnings about the model: read them in the last chapter."))
	}
	if len(w.Project.Imported) > 0 {
		w.Toned(document.Body, tone.Warn, w.T("El modelo se importó con aproximaciones: el último capítulo las enumera.", "The model was imported with approximations: the last chapter lists them."))
	}
	w.Add(document.Remark, overall.Meaning(w.Locale)+w.T(" El último capítulo dice qué se supuso y qué no se verificó.",
		" The last chapter says what was assumed and what was not checked."))
}

// openChecks lists those that keep the building from passing, and then the seismic code's warnings.
func (w writer) openChecks() table.Table {
	var open study.Checks
	for _, part := range w.Verdict.Parts {
		open = append(open, part.Checks...)
	}
	for _, check := range w.Linear.Checks {
		if check.Status == study.Warned && !check.Incomplete {
			open = append(open, check)
		}
	}
	t := w.CheckTable(w.T("Verificaciones por revisar", "Checks to look at"), open)
	cells := t.Row
	t.Columns = append(t.Columns, table.Column{Title: w.T("Observación", "Remark")})
	t.Row = func(i int) []table.Cell {
		heading := wording.Heading(w.Locale, open[i])
		return append(cells(i), table.Str(cmp.Or(heading.Gist, heading.Place)))
	}
	return t
}

// otherFindings has a line for each chapter without results, and for each push. Neither is part of the verdict.
func (w writer) otherFindings() {
	say := func(id model.Chapter, tone tone.Tone, text string) {
		w.Toned(document.Bullet, tone, w.Say(chapterOf(id).Title)+". "+text)
	}
	for _, outcome := range w.Chapters {
		if outcome.Failure != nil {
			say(outcome.ID, tone.Fail, w.T("No se pudo calcular.", "It could not be worked out."))
		}
	}
	for _, push := range pushover.Governing(w.Pushes) {
		t, text := tone.Info, wording.Sense(push.Sense)+":"
		for _, finding := range pushover.Findings(w.Locale, push, push.Under(performance.Design)) {
			if text += " " + finding.Text; t != tone.Fail {
				t = finding.Tone
			}
		}
		say(model.PushoverChapter, t, text)
	}
}
