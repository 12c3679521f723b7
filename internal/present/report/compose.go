package report

import (
	"cmp"
	"runtime/debug"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/scene"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// release is the program's version.
const release = "1.0"

// program names Deriva with its version and, where the build recorded it, the revision of its source.
func program() string {
	name := "Deriva " + release
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range build.Settings {
			if setting.Key == "vcs.revision" {
				name += " (" + setting.Value[:min(7, len(setting.Value))] + ")"
			}
		}
	}
	return name
}

// writer adds the chapters to a document.
type writer struct {
	*document.Document
	*Results
	front model.Report
}

// Compose writes the report, with what the front says on its cover.
func Compose(l i18n.Locale, front model.Report, results *Results) *document.Document {
	name := document.Joined(" · ", results.Project.Name, results.Scenario)
	w := writer{&document.Document{Locale: l.About(results.Project), Name: name, Author: front.Author, Footer: document.Joined(" · ", name, program())}, results, front}
	w.cover()
	w.Contents()
	w.verdict()
	w.description()
	w.firstSizes()
	w.loads()
	w.parameters()
	w.analysis()
	w.checks()
	for _, outcome := range results.Chapters {
		chapter := chapterOf(outcome.ID)
		if w.Chapter(l.Say(chapter.Title)); outcome.Failure == nil {
			chapter.write(w)
		} else {
			w.Toned(document.Body, tone.Fail, l.T("No se pudo calcular. ", "It could not be worked out. ")+wording.Error(l, outcome.Failure))
		}
	}
	w.assumptions()
	return w.Document
}

func chapterOf(id model.Chapter) Chapter {
	all := Chapters()
	return all[slices.IndexFunc(all, func(c Chapter) bool { return c.ID == id })]
}

func (w writer) cover() {
	p := w.Project
	w.Add(document.Title, w.T("Memoria de cálculo", "Calculation report"))
	w.Add(document.Subtitle, w.Tf("Análisis sísmico según %s", "Seismic analysis to %s", w.Linear.Summary.Title), p.Name)
	w.Figure("", 300, scene.Thumbnail(p))
	w.outcome()
	w.Facts(w.T("Escenario", "Scenario"), w.Scenario, w.T("Propietario", "Client"), w.front.Client,
		w.T("Ubicación", "Location"), cmp.Or(w.front.Location, wording.Location(p.Site.Location)), w.T("Fecha", "Date"), w.front.Date,
		w.T("Unidades", "Units"), document.Joined(", ", w.Unit(model.Force), "m", "s", w.Unit(model.Stress)), w.T("Programa", "Program"), program())
	w.Add(document.Signature, document.Joined("\n", w.front.Author, w.front.Licence, w.T("Firma y sello del responsable", "Signature and seal of the engineer in charge")))
}

// row returns some numbers after their name.
func row(name string, values ...float64) []table.Cell {
	cells := []table.Cell{table.Str(name)}
	for _, value := range values {
		cells = append(cells, table.Num(value))
	}
	return cells
}

// listed returns a table of rows that are already made.
func listed(title string, rows [][]table.Cell, columns ...table.Column) table.Table {
	return table.Table{Title: title, Columns: columns, Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] }}
}
