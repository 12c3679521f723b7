package report

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
)

// firstSizes sets the rules of thumb beside the concrete members that the building has.
func (w writer) firstSizes() {
	review := starter.ReviewOf(w.Project, w.Linear)
	if len(review.Beams)+len(review.Columns)+len(review.Walls) == 0 {
		return
	}
	w.Chapter(w.T("Predimensionamiento", "First sizes"))
	w.Add(document.Body, w.Tf("Son reglas prácticas, aplicadas a las luces y áreas del modelo con una sobrecarga de %s. No son verificaciones: rigen las derivas y el diseño.",
		"These are rules of thumb, worked with the model's spans and areas and a live load of %s. They are not checks: the drifts and the design govern.",
		w.Qty(review.Live, model.Pressure)))
	w.slabSizes(review)
	w.beamSizes(review.Beams)
	w.columnSizes(review)
	w.wallSizes(review.Walls)
}

func (w writer) slabSizes(review starter.Review) {
	if review.OneWay.Span+review.TwoWay.Span == 0 {
		return
	}
	w.Section(w.T("Losas", "Slabs"))
	if s := review.OneWay; s.Span > 0 {
		w.Add(document.Formula, w.Tf("En una dirección, con la mayor luz entre ejes, en %s: h = L / 25 = %s / 25 = %s",
			"One-way, with the longest span between axes, along %s: h = L / 25 = %s / 25 = %s",
			s.Along, w.Qty(s.Span, model.Length), w.Qty(s.Needed, model.Size)))
	}
	if s := review.TwoWay; s.Span > 0 {
		w.Add(document.Formula, w.T("En dos direcciones, con fy = 4200 kgf/cm²", "Two-way, with fy = 4200 kgf/cm²")+
			": h = Ln·(800 + fy/14) / (36000 + 9000·β) = "+w.Qty(s.Span, model.Length)+" × 1100 / (36000 + 9000 × "+i18n.Fixed(s.Ratio, 2)+
			") = "+w.Qty(s.Needed, model.Size))
	}
	w.Add(document.Remark, w.T("El modelo guarda la carga de cada losa, no su espesor.", "The model holds each slab's load, not its depth."))
}

func (w writer) ratioToRule() table.Column {
	return table.Column{Title: w.T("Modelo / regla", "Model / rule"), Decimals: 2}
}

func (w writer) beamSizes(beams []starter.ReviewedBeam) {
	if len(beams) == 0 {
		return
	}
	w.Section(w.T("Vigas", "Beams"))
	w.Add(document.Formula, w.Tf("h = Ln / %g, con la mayor luz libre de cada sección; b = h / 2, y al menos 25 cm",
		"h = Ln / %g, with each section's longest clear span; b = h / 2, and at least 25 cm", beams[0].Divisor))
	var rows [][]table.Cell
	for _, b := range beams {
		rows = append(rows, row(b.Section, b.ClearSpan, b.Needed, b.Width, b.Depth, b.Depth/b.Needed))
	}
	w.Table(listed(w.T("Predimensionamiento de vigas", "First sizes of beams"), rows, table.Column{Title: w.T("Sección", "Section")},
		table.Col("Ln", model.Length), table.Col(w.T("h por la regla", "h by the rule"), model.Size),
		table.Col(w.T("b del modelo", "b in the model"), model.Size), table.Col(w.T("h del modelo", "h in the model"), model.Size), w.ratioToRule()))
}

func (w writer) columnSizes(review starter.Review) {
	if len(review.Columns) == 0 {
		return
	}
	w.Section(w.T("Columnas", "Columns"))
	w.Add(document.Formula, w.Tf("P = At × pisos × %s; A = P / (n·f'c), en la columna más cargada de cada sección",
		"P = At × floors × %s; A = P / (n·f'c), for each section's most loaded column", w.Qty(review.PerArea, model.Pressure)))
	places := map[bool]string{true: w.T("interior", "inner"), false: w.T("perimetral", "edge")}
	var rows [][]table.Cell
	for _, c := range review.Columns {
		rows = append(rows, row(c.Section+", "+places[c.Inner], c.Tributary, float64(c.Floors), c.Load, c.Stress, c.Fc, c.Needed, c.Area, c.Area/c.Needed))
	}
	w.Table(listed(w.T("Predimensionamiento de columnas", "First sizes of columns"), rows, table.Column{Title: w.T("Sección", "Section")},
		table.Col("At", model.Area), table.Col(w.T("Pisos", "Floors"), model.Count), table.Col("P", model.Force),
		table.Column{Title: "n", Decimals: 2}, table.Col("f'c", model.Stress), table.Col(w.T("A por la regla", "A by the rule"), model.SectionArea),
		table.Col(w.T("A del modelo", "A in the model"), model.SectionArea), w.ratioToRule()))
	w.Add(document.Remark, w.T("At es el área tributaria: la losa más cercana a la columna que a otro apoyo, en promedio sobre los pisos que carga.",
		"At is the tributary area: the slab nearer to the column than to any other support, as a mean over the floors that it carries."))
}

func (w writer) wallSizes(walls []starter.ReviewedWalls) {
	if len(walls) == 0 {
		return
	}
	w.Section(w.T("Placas", "Walls"))
	w.Add(document.Formula, w.Tf("A = parte × V / %s, con el cortante estático V y las placas del primer piso",
		"A = share × V / %s, with the static shear V and the first storey's walls", w.Qty(starter.WallStress, model.Stress)))
	var rows [][]table.Cell
	for _, s := range walls {
		rows = append(rows, row(s.Along.String(), s.Shear, s.Share, s.Needed, s.Area, s.Area/s.Needed))
	}
	w.Table(listed(w.T("Predimensionamiento de placas", "First sizes of walls"), rows, table.Column{Title: w.T("Dirección", "Direction")},
		table.Col("V", model.Force), table.Col(w.T("Parte", "Share"), model.Share), table.Col(w.T("A por la regla", "A by the rule"), model.Area),
		table.Col(w.T("A del modelo", "A in the model"), model.Area), w.ratioToRule()))
}
