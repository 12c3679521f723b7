package timehistory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// ListTable lists a project's records as they were read, and what has been done to them.
func ListTable(l i18n.Locale, p *model.Project, peakOf func(model.Samples) float64) table.Table {
	return table.Table{ID: "records-list", Title: l.T("Registros del proyecto", "The project's records"), Rows: len(p.Records),
		Columns: []table.Column{
			{Title: l.T("Registro", "Record")}, {Title: l.Heading("Δt", model.Time)}, {Title: l.T("Duración", "Duration"), Dim: model.Time, Decimals: 1},
			table.Col("PGA X", model.InG), table.Col("PGA Y", model.InG), table.Col("PGA V", model.InG), {Title: l.T("Estado", "State")}},
		Row: func(i int) []table.Cell {
			r := &p.Records[i]
			label := Label(l, r)
			row := []table.Cell{table.Name(label), table.Str(l.Exact(r.Dt, model.Time)), table.Num(r.Duration())}
			for _, series := range SeriesOf(r) {
				if row = append(row, table.Cell{}); len(series) > 0 {
					row[len(row)-1] = table.Num(peakOf(series) / model.Gravity)
				}
			}
			return append(row, stateOf(l, r))
		}}
}

func stateOf(l i18n.Locale, r *model.Record) table.Cell {
	var states []string
	add := func(holds bool, state string) {
		if holds {
			states = append(states, state)
		}
	}
	warns := slices.ContainsFunc(r.Notes, func(p model.Problem) bool { return p.Severity == model.Warning })
	add(r.Excluded, l.T("excluido", "excluded"))
	add(!r.IsPair(), l.T("sin par", "unpaired"))
	add(warns, l.T("con avisos", "has warnings"))
	add(r.Processing != model.Processing{}, l.T("corregido", "processed"))
	add(r.Matched != nil, l.T("ajustado", "matched"))
	add(r.Factor() != 1, "× "+i18n.Plain(r.Factor()))
	cell := table.Str(strings.Join(states, ", "))
	if warns || !r.IsPair() {
		return cell.Toned(tone.Warn)
	}
	return cell
}

// Label names a record. A synthetic one always says so.
func Label(l i18n.Locale, r *model.Record) string {
	name := cmp.Or(r.Name, l.T("Sin nombre", "Unnamed"))
	if r.Synthetic {
		return name + l.T(" (sintético)", " (synthetic)")
	}
	return name
}

// ComponentColors are those of a record's [SeriesOf].
var ComponentColors = [...]canvas.Color{canvas.X, canvas.Y, canvas.Muted}

// SeriesOf returns a record's components along x, y and z.
func SeriesOf(r *model.Record) [3]model.Samples { return [...]model.Samples{r.X, r.Y, r.Z} }

// StoreyNames lists the storeys, bottom first.
func StoreyNames(p *model.Project) []string {
	names := make([]string, len(p.Storeys))
	for i, storey := range p.Storeys {
		names[i] = storey.Name
	}
	return names
}
