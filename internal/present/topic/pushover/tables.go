package pushover

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// RoofDisplacements sets each standard's roof displacement beside the pushover's under the design earthquake.
func RoofDisplacements(l i18n.Locale, r *performance.Result) table.Table {
	design := r.Under(performance.Design)
	point := &design.Performance
	var rows [][]table.Cell
	add := func(method, basis string, roof float64) {
		row := []table.Cell{table.Str(method), table.Str(basis), table.Num(roof), table.Num(roof / r.Height), {}}
		if point.Found {
			row[4] = table.Num(roof / point.Roof)
		}
		rows = append(rows, row)
	}
	for _, code := range r.Codes {
		switch {
		case len(code.Problems) > 0:
			rows = append(rows, []table.Cell{table.Str(code.Title), table.Str(wording.Problem(l, code.Problems[0])).Toned(tone.Warn), {}, {}, {}})
		case code.Cracked:
			add(code.Title, l.T("Modal espectral, secciones agrietadas", "Modal spectral, cracked sections"), code.Roof)
		default:
			add(code.Title, l.T("Modal espectral, secciones brutas", "Modal spectral, gross sections"), code.Roof)
		}
	}
	add("ASCE 41-17", l.T("Pushover, desplazamiento objetivo", "Pushover, target displacement"), design.Target.Roof)
	if point.Found {
		add("FEMA 440", l.T("Pushover, punto de desempeño", "Pushover, performance point"), point.Roof)
	} else {
		rows = append(rows, []table.Cell{table.Str("FEMA 440"), table.Str(l.Tf("Sin punto de desempeño hasta %s", "No performance point up to %s", l.Qty(point.Roof, model.Size))).Toned(tone.Warn), {}, {}, {}})
	}
	return table.Table{
		ID: "pushover-roofs", Title: l.T("Desplazamiento del techo en el sismo de diseño", "Roof displacement in the design earthquake"),
		Columns: []table.Column{
			{Title: l.T("Norma", "Standard")}, {Title: l.T("Método", "Method")}, table.Col(l.T("Centro de masa", "Centre of mass"), model.Size),
			{Title: l.T("Deriva global", "Roof drift"), Dim: model.Share, Decimals: 2}, table.Col(l.T("Respecto al punto de desempeño", "Of the performance point"), model.Share),
		},
		Rows: len(rows), Row: func(i int) []table.Cell { return rows[i] },
	}
}

// byEarthquake returns a table with a row for each of a pushover's earthquakes, after a column of their names.
func byEarthquake(l i18n.Locale, r *performance.Result, id, title string, columns []table.Column, cells func(*performance.Earthquake) []table.Cell) table.Table {
	return table.Table{ID: id, Title: title, Rows: len(r.Earthquakes), Columns: append([]table.Column{{Title: l.T("Sismo", "Earthquake")}}, columns...),
		Row: func(i int) []table.Cell {
			e := &r.Earthquakes[i]
			name := wording.Hazard(l, e.Hazard)
			if e.Factor != 1 {
				name += " (× " + i18n.Plain(e.Factor) + ")"
			}
			row := make([]table.Cell, 1+len(columns))
			row[0] = table.Str(name)
			copy(row[1:], cells(e))
			return row
		}}
}

// PerformancePoints lists each earthquake's point by FEMA 440, and the state of the building there.
func PerformancePoints(l i18n.Locale, r *performance.Result) table.Table {
	columns := []table.Column{
		{Title: l.T("Nivel (Visión 2000)", "Level (Vision 2000)")}, table.Col(l.T("Techo", "Roof"), model.Size), table.Col("V", model.Force),
		{Title: "μ", Decimals: 2}, table.Col(l.T("T ef.", "T eff."), model.Time), table.Col(l.T("β ef.", "β eff."), model.Share), table.Col(l.T("Deriva máxima", "Largest drift"), model.Drift),
		{Title: l.T("Peor rótula", "Worst hinge")}, table.Col(l.T("Fallas por cortante", "Shear failures"), model.Count),
	}
	return byEarthquake(l, r, "pushover-points", l.T("Puntos de desempeño (FEMA 440)", "Performance points (FEMA 440)"), columns, func(e *performance.Earthquake) []table.Cell {
		p, failures := &e.Performance, table.Num(float64(e.ShearFailures))
		level := table.Str(l.T("Más allá de la curva", "Beyond the curve")).Toned(tone.Warn)
		if e.Level < performance.Beyond {
			level = table.Str(wording.Capitalise(wording.Level(l, e.Level)))
		} else if r.Brittle {
			level, failures = table.Str(l.T("Falla por cortante", "Shear failure")).Toned(tone.Fail), failures.Toned(tone.Fail)
		}
		if !p.Found {
			return []table.Cell{level}
		}
		return slices.Concat([]table.Cell{level},
			table.Nums(p.Roof, p.Shear, p.Ductility, p.Period, p.Damping, slices.Max(e.Drifts)), []table.Cell{table.Str(wording.HingeState(l, r.WorstState(e.Step))), failures})
	})
}

// TargetDisplacements shows the working of ASCE 41's coefficient method.
func TargetDisplacements(l i18n.Locale, r *performance.Result) table.Table {
	columns := []table.Column{
		table.Col("Te", model.Time), table.Col("Sa", model.InG), {Title: "μ", Decimals: 2},
		{Title: "C0", Decimals: 3}, {Title: "C1", Decimals: 3}, {Title: "C2", Decimals: 3}, table.Col("δt", model.Size),
	}
	title := l.T("Desplazamiento objetivo (ASCE 41-17): δt = C0·C1·C2·Sa·g·Te²/4π²", "Target displacement (ASCE 41-17): δt = C0·C1·C2·Sa·g·Te²/4π²")
	return byEarthquake(l, r, "pushover-targets", title, columns, func(e *performance.Earthquake) []table.Cell {
		t := &e.Target
		roof := table.Num(t.Roof)
		if r.Failed() && t.Roof > r.Fit.Ultimate.Roof {
			roof = roof.Toned(tone.Fail)
		}
		return append(table.Nums(t.Period, t.Sa, t.Strength, t.C0, t.C1, t.C2), roof)
	})
}

// Steps lists the curve's points, with the hinges in each state.
func Steps(l i18n.Locale, r *performance.Result) table.Table {
	columns := []table.Column{table.Col(l.T("Paso", "Step"), model.Count), table.Col(l.T("Techo", "Roof"), model.Size), table.Col("V", model.Force)}
	for state := range performance.PastCP + 1 {
		columns = append(columns, table.Col(wording.HingeState(l, state), model.Count))
	}
	columns = append(columns, table.Col(l.T("Fallas por cortante", "Shear failures"), model.Count))
	return table.Table{ID: "pushover-steps", Title: l.T("Rótulas en cada paso", "Hinges at each step"), Columns: columns, Rows: len(r.Steps),
		Row: func(step int) []table.Cell {
			row := table.Nums(float64(step), r.Steps[step].Roof, r.Steps[step].BaseShear)
			for _, count := range r.Count(step) {
				row = append(row, table.Num(float64(count)))
			}
			return append(row, table.Num(float64(len(r.FailedInShear(step)))))
		}}
}

// YieldedHinges lists those that have yielded by a step, worst first.
func YieldedHinges(l i18n.Locale, r *performance.Result, step int) table.Table {
	hinges := slices.DeleteFunc(slices.Clone(r.Hinges), func(h performance.Hinge) bool { return h.StateAt(step) == performance.Elastic })
	use := func(h *performance.Hinge) float64 { return math.Abs(h.DeformationAt(step)) / h.Limits.CP }
	slices.SortStableFunc(hinges, func(a, b performance.Hinge) int {
		return cmp.Or(cmp.Compare(b.StateAt(step), a.StateAt(step)), cmp.Compare(use(&b), use(&a)))
	})
	columns := []table.Column{{Title: l.T("Elemento", "Member")}, {Title: l.T("Dónde", "Where")}, {Title: l.T("Estado", "State")}}
	for _, title := range []string{l.T("Giro plástico o ε", "Plastic rotation or ε"), "IO", "LS", "CP"} {
		columns = append(columns, table.Column{Title: title, Decimals: 4})
	}
	return table.Table{ID: "pushover-hinges", Title: l.Tf("Rótulas que han fluido en el paso %d", "Hinges that have yielded by step %d", step), Columns: columns, Rows: len(hinges),
		Row: func(i int) []table.Cell {
			h := &hinges[i]
			state := wording.HingeState(l, h.StateAt(step))
			if h.Dropped > 0 && h.Dropped <= step {
				state += l.T(", perdió resistencia", ", strength lost")
			}
			row := []table.Cell{table.Str(wording.Capitalise(wording.Place(l, h.Place))), table.Str(wording.HingeSpot(l, h, step)), table.Str(state), table.Num(h.DeformationAt(step)), {}, {}, {}}
			for j, limit := range []float64{h.Limits.IO, h.Limits.LS, h.Limits.CP} {
				if limit < 1 {
					row[4+j] = table.Num(limit)
				}
			}
			return row
		}}
}

// ShearFailures lists the members whose shear passes their strength, in order.
func ShearFailures(l i18n.Locale, r *performance.Result) table.Table {
	return table.Table{ID: "pushover-shear", Title: l.T("Fallas por cortante", "Shear failures"), Rows: len(r.ShearFailures),
		Columns: []table.Column{{Title: l.T("Elemento", "Member")}, table.Col(l.T("Paso", "Step"), model.Count), table.Col(l.T("Techo", "Roof"), model.Size), table.Col("V", model.Force), table.Col("Vn", model.Force)},
		Row: func(i int) []table.Cell {
			f := &r.ShearFailures[i]
			return append([]table.Cell{table.Str(wording.Capitalise(wording.Place(l, f.Place)))}, table.Nums(float64(f.Step), f.Roof, f.Shear, f.Strength)...)
		}}
}

// CurvaturePoints lists the key points of a section's moment-curvature curves.
func CurvaturePoints(l i18n.Locale, part model.Part, b *performance.Bent) table.Table {
	return table.Table{ID: "bend-points", Title: l.T("Puntos notables", "Key points"), Rows: len(b.Curves),
		Columns: []table.Column{
			{Title: l.T("Flexión", "Bending")}, table.Col(l.T("M de primera fluencia", "M at first yield"), model.Moment), table.Col("Mn", model.Moment), table.Col("Mu", model.Moment),
			{Title: "φy (1/m)", Decimals: 5}, {Title: "φu (1/m)", Decimals: 4}, {Title: "μφ", Decimals: 1}, {Title: l.T("Termina por", "Ends by")},
		},
		Row: func(i int) []table.Cell {
			c := &b.Curves[i]
			last, ending := c.States[len(c.States)-1], l.T("caída del momento", "fall in moment")
			switch c.Ending {
			case performance.Crushing:
				ending = l.T("aplastamiento del concreto", "crushing of the concrete")
			case performance.Rupture:
				ending = l.T("rotura del acero", "rupture of a bar")
			}
			return slices.Concat([]table.Cell{table.Str(bendingName(l, part, c.Towards))},
				table.Nums(c.FirstYield.Moment, c.Nominal.Moment, last.Moment, c.YieldCurvature, last.Curvature, c.Ductility), []table.Cell{table.Str(ending)})
		}}
}
