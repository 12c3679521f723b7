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
	"github.com/deriva-sismo/deriva/internal/present/topic/pushover"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// verdict takes one page.
func (w writer) verdict() {
	const mostListed = 10
	r, s := w.Linear, w.Linear.Summary
	w.Chapter(w.T("Resumen y veredicto", "Summary and verdict"))
	if w.Scenario != "" {
		w.Add(document.Lead, w.Tf("Resultados del escenario «%s».", "Results of scenario “%s”.", w.Scenario))
	}
	text, caveat := wording.Verdict(w.Locale, s)
	w.Toned(document.Verdict, tone.OfVerdict(s.Passes, s.Departs()), document.Joined(": ", text, caveat))
	w.Add(document.Body, w.Tf("Verificaciones que cumplen: %d; que fallan: %d; con aviso: %d; sin verificar por falta de datos: %d. Peso sísmico: %s. La deriva que rige es %s, con un límite de %s: %s, en %s.",
		"Checks that pass: %d; that fail: %d; with a warning: %d; not made for want of data: %d. Seismic weight: %s. The governing drift is %s, against a limit of %s: %s, along %s.",
		r.Checks.Count(study.Passed), s.Failed, s.Warnings, s.Unchecked, w.Qty(r.Weight, model.Force),
		w.Num(s.Drift, model.Drift), w.Exact(s.DriftLimit, model.Drift), wording.Storey(w.Locale, s.DriftStorey), s.DriftDirection))
	figures := r.Digest(w.Project).Figures
	w.Table(table.Table{Title: w.T("Resultados principales", "Main results"), Rows: 2,
		Columns: []table.Column{{Title: w.T("Dirección", "Direction")}, table.Col(w.T("Periodo", "Period"), model.Time),
			table.Col(w.T("Cortante estático", "Static shear"), model.Force), table.Col(w.T("Cortante de diseño", "Design shear"), model.Force),
			table.Col(w.T("Desplazamiento del techo", "Roof displacement"), model.Size), table.Col(w.T("Deriva máxima", "Largest drift"), model.Drift), table.Col(w.T("Límite", "Limit"), model.Drift)},
		Row: func(i int) []table.Cell {
			d := model.Directions[i]
			f := figures.In(d)
			return row(d.String(), f.Period, f.StaticShear, f.DesignShear, f.Displacement, f.Drift, r.Spectral.In(d).DriftLimit)
		}})
	var open study.Checks
	for _, status := range []study.Status{study.Failed, study.Warned, study.NotChecked} {
		for _, check := range r.Checks {
			if check.Status == status {
				open = append(open, check)
			}
		}
	}
	t := w.CheckTable(w.T("Verificaciones por revisar", "Checks to look at"), open)
	cells := t.Row
	t.Columns = append(t.Columns, table.Column{Title: w.T("Observación", "Remark")})
	t.Row = func(i int) []table.Cell {
		heading := wording.Heading(w.Locale, open[i])
		return append(cells(i), table.Str(cmp.Or(heading.Gist, heading.Place)))
	}
	w.Excerpt(t, mostListed)
	w.otherVerdicts()
	if slices.ContainsFunc(r.Problems, func(p model.Problem) bool { return p.Severity == model.Warning }) {
		w.Toned(document.Body, tone.Warn, w.T("Hay avisos sobre el modelo: léalos en el último capítulo.", "There are warnings about the model: read them in the last chapter."))
	}
	if len(w.Project.Imported) > 0 {
		w.Toned(document.Body, tone.Warn, w.T("El modelo se importó con aproximaciones: el último capítulo las enumera.", "The model was imported with approximations: the last chapter lists them."))
	}
	w.Add(document.Remark, w.T("El veredicto es el del análisis estático y modal espectral. El último capítulo dice qué se supuso y qué no se verificó.",
		"The verdict is that of the static and modal spectral analysis. The last chapter says what was assumed and what was not checked."))
}

// otherVerdicts sums up, a line each, the optional chapters that can fail.
func (w writer) otherVerdicts() {
	say := func(id model.Chapter, tone tone.Tone, text string) {
		w.Toned(document.Bullet, tone, w.Say(chapterOf(id).Title)+". "+text)
	}
	for _, outcome := range w.Chapters {
		if outcome.Failure != nil {
			say(outcome.ID, tone.Fail, w.T("No se pudo calcular.", "It could not be worked out."))
		}
	}
	if w.History != nil {
		var failures []string
		for _, check := range w.History.Checks {
			if check.Status == study.Failed {
				failures = append(failures, wording.Heading(w.Locale, check).Title)
			}
		}
		if failures != nil {
			say(model.HistoryChapter, tone.Fail, w.Tf("No cumple: %s.", "Fails: %s.", strings.Join(failures, "; ")))
		} else {
			say(model.HistoryChapter, "", w.Tf("Ninguna de sus verificaciones falla; sin verificar: %d.", "None of its checks fails; not made: %d.", w.History.Checks.Count(study.NotChecked)))
		}
	}
	if w.Design != nil {
		text, tone := w.designVerdict()
		say(model.DesignChapter, tone, text)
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
