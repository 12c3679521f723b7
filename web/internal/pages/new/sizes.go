package newproject

import (
	"fmt"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// sizeLine is one member's rule of thumb, with the numbers put in, and the size that follows.
type sizeLine struct{ member, rule, arithmetic, size string }

// sizesTable shows the rules' sizes and, beside them, those that the analysis led to.
func (v *view) sizesTable(c *ui.Context, sizes starter.Sizes) g.Node {
	// The rules are shown as they stand, whatever sections were typed.
	free := v.brief
	free.Given = starter.Given{SlabSpan: free.Given.SlabSpan, Live: free.Given.Live}
	byRules, err := starter.FirstSizes(free)
	if err != nil {
		return nil
	}
	lines, first := sizeLines(c.Locale, v.brief, byRules), sizeLines(c.Locale, v.brief, sizes)
	final := first
	var note g.Node
	if p := v.sizing.Value; !v.sizing.Stale() && p.Final.Sizes != sizes {
		final = sizeLines(c.Locale, v.brief, p.Final.Sizes)
		note = ui.Muted(resizing(c, p.First, v.brief.System))
	}
	var rows g.Group
	for i, line := range lines {
		var origin string
		switch {
		case final[i].size != first[i].size:
			origin = c.T("ajustado", "resized")
		case final[i].size != line.size:
			origin = c.T("según sus datos", "from your data")
		}
		rows = append(rows, h.Div(h.H3(g.Text(line.member)),
			h.P(h.Span(h.Class("muted"), g.Text(line.rule)), h.Br(), g.Text(line.arithmetic+" "), h.Span(h.Class("outcome"), g.Text("→ "+line.size))),
			h.Strong(g.Text(final[i].size), g.If(origin != "", h.Small(g.Text(origin))))))
	}
	return ui.Card(c.T("Predimensionamiento", "First sizes"), note, h.Div(h.ID("new-sizes"), rows),
		ui.Muted(c.Tf("La losa pesa %s, y la azotea no lleva tabiquería. Son tamaños de partida, no un diseño.",
			"The slab weighs %s, and the roof has no partitions. These are sizes to start from, not a design.",
			c.Qty(sizes.Slab.Weight(), model.Pressure))))
}

func resizing(c *ui.Context, first starter.Trial, wanted model.System) string {
	if s := first.Result.Summary; !first.MeetsDrift() {
		return c.Tf("Con los tamaños de las reglas la deriva sería %s, y el límite es %s. Se ajustaron paso a paso, analizando cada vez.",
			"With the rules' sizes the drift would be %s, and the limit is %s. They were resized step by step, with an analysis each time.",
			c.Num(s.Drift, model.Drift), i18n.Plain(s.DriftLimit))
	}
	return c.Tf("Con los tamaños de las reglas las placas tomarían el %s del cortante en X y el %s en Y. Se ajustaron paso a paso para que el sistema sea %s.",
		"With the rules' sizes the walls would take %s of the shear along X and %s along Y. They were resized step by step for the system to be %s.",
		c.Qty(first.WallShare(model.X), model.Share), c.Qty(first.WallShare(model.Y), model.Share), wording.Term(c.Locale, wanted))
}

func sizeLines(l i18n.Locale, b starter.Brief, s starter.Sizes) []sizeLine {
	lines := []sizeLine{slabLine(l, s.Slab)}
	for _, d := range model.Directions {
		beam := s.Beams.In(d)
		rule := l.Tf("h = luz libre / %g, al menos 35 cm; b = h / 2, al menos 25 cm", "h = clear span / %g, at least 35 cm; b = h / 2, at least 25 cm", beam.Divisor)
		if b.System != model.RCWalls {
			rule += l.T("; en tramos cortos, h hasta luz libre / 4", "; in short bays, h up to clear span / 4")
		}
		lines = append(lines, sizeLine{l.Tf("Vigas en %s", "Beams along %s", d), rule,
			fmt.Sprintf("%s / %g = %s", l.Qty(beam.ClearSpan, model.Length), beam.Divisor, l.Qty(beam.Needed, model.Size)), sides(l, beam.Width, beam.Depth)})
	}
	if s.Inner.Tributary > 0 {
		lines = append(lines, columnLine(l, l.T("Columnas interiores", "Inner columns"), b, s.Inner))
	}
	lines = append(lines, columnLine(l, l.T("Columnas de borde", "Edge columns"), b, s.Edge))
	for _, d := range model.Directions {
		if walls := s.Walls.In(d); walls.Length > 0 {
			lines = append(lines, sizeLine{l.Tf("Placas en %s", "Walls along %s", d),
				l.T("A = fracción del cortante × ZUCS/R × P / esfuerzo de corte", "A = share of the shear × ZUCS/R × P / shear stress"),
				fmt.Sprintf("%g × %s × %s / %s = %s", walls.Share, l.Num(walls.Coefficient, model.Plain), l.Qty(walls.Weight, model.Force),
					l.Qty(starter.WallStress, model.Stress), l.Qty(walls.Needed, model.Area)),
				l.Tf("%d de %s × %s m", "%d of %s × %s m", walls.Count, l.Exact(walls.Length, model.Length), l.Exact(walls.Thickness, model.Length))})
		}
	}
	return lines
}

func slabLine(l i18n.Locale, s starter.SlabSize) sizeLine {
	span, needed := l.Qty(s.Span, model.Length), l.Qty(s.Needed, model.Size)
	if s.Solid {
		return sizeLine{l.T("Losa en dos direcciones", "Two-way slab"),
			l.T("h = ln (800 + fy/14) / (36000 + 9000 β), con fy = 4200; al menos 9 cm", "h = ln (800 + fy/14) / (36000 + 9000 β), with fy = 4200; at least 9 cm"),
			fmt.Sprintf("%s × 1100 / (36000 + 9000 × %s) = %s", span, l.Num(s.Ratio, model.Plain), needed), wording.Deck(l, s.Deck)}
	}
	return sizeLine{l.Tf("Losa en %s", "Slab along %s", s.Along), l.T("h = luz / 25", "h = span / 25"), span + " / 25 = " + needed, wording.Deck(l, s.Deck)}
}

func columnLine(l i18n.Locale, member string, b starter.Brief, c starter.ColumnSize) sizeLine {
	return sizeLine{member,
		l.Tf("A = área tributaria × pisos × carga / (%g f'c); lado de al menos 30 cm", "A = tributary area × storeys × load / (%g f'c); side of at least 30 cm", c.Stress),
		fmt.Sprintf("%s × %d × %s / (%g × %s) = %s = (%s)²", l.Qty(c.Tributary, model.Area), b.Basements+b.Storeys, l.Qty(c.PerArea, model.Pressure), c.Stress,
			l.Qty(float64(b.Grade)*starter.KgfPerCm2, model.Stress), l.Qty(c.Needed, model.SectionArea), l.Qty(math.Sqrt(c.Needed), model.Size)),
		sides(l, c.Sides()[model.X], c.Sides()[model.Y])}
}

func sides(l i18n.Locale, b, h float64) string {
	return l.Exact(b, model.Size) + " × " + l.WithUnit(l.Exact(h, model.Size), model.Size)
}
