package codeinputs

import (
	"path"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// SpectrumDialog takes a spectrum that is pasted or read from a file. The zero value is closed.
type SpectrumDialog struct {
	take func(*model.Spectrum)
	text string
	// unit is one of the list's, or empty until the user says; column counts from the period's, which is 0.
	unit   string
	column int
	// draft holds the name and the factors that the table includes.
	draft model.Spectrum
}

// The units that a table's ordinates may have. A table of the factor C takes the site's Z·S.
const inG, inMetres, inCentimetres, asFactor = "g", "m/s²", "cm/s²", "C"

// Open shows the dialog, on a spectrum that may be nil. take receives the new one.
func (d *SpectrumDialog) Open(current *model.Spectrum, take func(*model.Spectrum)) {
	*d = SpectrumDialog{take: take, column: 1}
	if current != nil {
		d.unit, d.draft = inG, *current
	}
	var rows strings.Builder
	for i := range min(len(d.draft.Periods), len(d.draft.Sa)) {
		rows.WriteString(i18n.Plain(d.draft.Periods[i]) + "\t" + i18n.Plain(d.draft.Sa[i]) + "\n")
	}
	d.text = rows.String()
}

func (d *SpectrumDialog) close() { *d = SpectrumDialog{} }

// read returns the spectrum as it stands, which is nil until its unit is known, and how many columns the text has.
func (d *SpectrumDialog) read(p *model.Project) (*model.Spectrum, int, error) {
	table, err := readColumns(d.text)
	if err != nil {
		return nil, 0, err
	}
	if d.unit == "" {
		return nil, table.width, nil
	}
	toG, draft := map[string]float64{inG: 1, inMetres: 1 / model.Gravity, inCentimetres: 0.01 / model.Gravity}[d.unit], d.draft
	if d.unit == asFactor {
		site, err := study.SiteOf(p)
		if err != nil {
			return nil, table.width, err
		}
		toG, draft.U, draft.R = site.Z*site.S, 0, 0
	}
	spectrum, err := table.spectrum(draft, min(d.column, table.width-1), toG)
	return spectrum, table.width, err
}

// Render returns the dialog while it is open. The project is the one that the spectrum is for.
func (d *SpectrumDialog) Render(c *ui.Context, p *model.Project) g.Node {
	if d.take == nil {
		return nil
	}
	spectrum, width, err := d.read(p)
	var outcome g.Node
	switch {
	case strings.TrimSpace(d.text) == "":
	case err != nil:
		outcome = ui.Note(tone.Fail, wording.Error(c.Locale, err))
	case spectrum == nil:
		outcome = ui.Note(tone.Info, c.T("La tabla no dice qué son sus valores: elíjalo. Una meseta de 2.5 suele ser el factor C solo.",
			"The table does not say what its values are: choose. A plateau of 2.5 is usually the factor C alone."))
	default:
		outcome = c.Chart(preview(c.Locale, p, spectrum))
	}
	return c.Dialog(ui.Dialog{ID: "spectrum-dialog", Title: c.T("Espectro propio", "Own spectrum"), Wide: true, Close: d.close,
		Body: ui.Tiles(ui.Stack(d.source(c), d.meaning(c, width)), ui.Stack(outcome)),
		Actions: []g.Node{c.Button(ui.Button{ID: "spectrum-use", Label: c.T("Usar este espectro", "Use this spectrum"), Look: ui.Primary, Disabled: err != nil || spectrum == nil,
			Do: func() { d.take(spectrum); d.close() }})}})
}

func (d *SpectrumDialog) source(c *ui.Context) g.Node {
	return g.Group{
		c.Text(ui.Text{ID: "spectrum-text", Label: c.T("Periodo (s) y aceleración, una fila por línea", "Period (s) and acceleration, a row on each line"), Lines: 7,
			Hint:  c.T("Pegue las columnas de Excel o de ETABS, o abra su archivo.", "Paste the columns from Excel or ETABS, or open their file."),
			Value: d.text, Set: func(text string) { d.text = text }}),
		ui.Row(c.FileButton(ui.Files{ID: "spectrum-file", Label: c.T("Abrir un archivo", "Open a file"), Accept: ".txt,.csv,.dat,.tsv", Take: func(files []host.File) {
			for _, file := range files[:min(1, len(files))] {
				// What was said of another table does not hold for this one.
				*d = SpectrumDialog{take: d.take, column: 1, text: model.DecodeText(file.Data),
					draft: model.Spectrum{Name: strings.TrimSuffix(file.Name, path.Ext(file.Name))}}
			}
		}})),
	}
}

func (d *SpectrumDialog) meaning(c *ui.Context, width int) g.Node {
	columns := ui.Choice[int]{ID: "spectrum-column", Label: c.T("Columna de la aceleración", "Acceleration's column"), Value: min(d.column, width-1), Set: func(i int) { d.column = i }}
	for i := 1; i < width; i++ {
		columns.Options = append(columns.Options, ui.Opt(i, strconv.Itoa(i+1)))
	}
	included := func(symbol string, r ui.Range, field *float64) g.Node {
		return c.Number(ui.Number{ID: "spectrum-" + strings.ToLower(symbol), Label: c.Tf("%s ya incluido", "%s already included", symbol), Range: r,
			Optional: true, Placeholder: "1", Disabled: d.unit == asFactor, Value: *field, Set: func(value float64) { *field = value }})
	}
	return g.Group{
		ui.Fields(
			c.Text(ui.Text{ID: "spectrum-name", Label: c.T("Nombre", "Name"), Value: d.draft.Name, Set: func(name string) { d.draft.Name = name }}),
			ui.Select(c, ui.Choice[string]{ID: "spectrum-unit", Label: c.T("Los valores son", "The values are"), Value: d.unit, Set: func(unit string) { d.unit = unit },
				Options: []ui.Option[string]{ui.Opt(inG, "Sa (g)"), ui.Opt(inMetres, "Sa (m/s²)"), ui.Opt(inCentimetres, "Sa (cm/s²)"),
					ui.Opt(asFactor, c.T("el factor C solo", "the factor C alone"))}}),
			g.If(width > 2, ui.Select(c, columns)), included("U", ui.Between(0.1, 5), &d.draft.U), included("R", ui.Between(1, 12), &d.draft.R)),
		ui.Muted(c.T("El análisis aplica el U y el R del edificio. Si la tabla ya trae los suyos, escríbalos para no contarlos dos veces.",
			"The analysis applies the building's U and R. If the table already has its own, type them so that they do not count twice.")),
	}
}

// preview sets the table beside the code's spectrum, so that a wrong unit or factor shows.
func preview(l i18n.Locale, p *model.Project, s *model.Spectrum) chart.Chart {
	const steps = 400
	own := chart.Series{Name: l.T("La tabla", "The table"), X: s.Periods}
	code := chart.Series{Name: l.T("E.030 en este sitio", "E.030 at this site"), Step: s.Periods[len(s.Periods)-1] / steps, Dashed: true}
	for _, period := range s.Periods {
		own.Y = append(own.Y, s.At(period))
	}
	ch := chart.Chart{ID: "spectrum-preview", Title: l.T("Espectro elástico, con U = R = 1", "Elastic spectrum, with U = R = 1"), Series: []chart.Series{own},
		X: chart.Axis{Label: l.T("Periodo T", "Period T"), Dim: model.Time}, Y: chart.Axis{Label: "Sa", Dim: model.InG}}
	if site, err := study.SiteOf(p); err == nil {
		for step := range steps + 1 {
			code.Y = append(code.Y, site.Elastic(float64(step)*code.Step)/site.U)
		}
		ch.Series = append(ch.Series, code)
	}
	return ch
}
