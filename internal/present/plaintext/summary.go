package plaintext

import (
	"fmt"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Summary returns a project's verdict and main figures as plain text.
func Summary(l i18n.Locale, p *model.Project, r *study.Result) string {
	s := r.Summary
	var text strings.Builder
	verdict, caveat := wording.Verdict(l, s)
	if caveat != "" {
		verdict += ": " + caveat
	}
	text.WriteString(strings.TrimSpace(p.Name+"\n"+verdict) +
		l.Tf(" (fallas: %d, avisos: %d, sin verificar: %d)\n", " (failures: %d, warnings: %d, not checked: %d)\n", s.Failed, s.Warnings, s.Unchecked))
	if r.History != nil && !r.History.Checks.Passes() {
		text.WriteString(l.T(
			"El tiempo-historia NO CUMPLE todas sus verificaciones, que van al final.\n",
			"The time history FAILS some of its checks, which come last.\n"))
	}
	text.WriteString(l.T("Esta es solo la parte sísmica: «deriva check» da el resultado de todo el edificio.\n",
		"This is the seismic part alone: “deriva check” gives the verdict on the whole building.\n"))
	fmt.Fprintf(&text, "\n%-36s %12s %12s\n", l.Tf("Peso sísmico: %s", "Seismic weight: %s", l.Qty(r.Weight, model.Force)), "X", "Y")
	row := func(title string, dimension model.Dimension, value func(model.Direction) float64) {
		fmt.Fprintf(&text, "%-36s %12s %12s\n", l.Heading(title, dimension), l.Num(value(model.X), dimension), l.Num(value(model.Y), dimension))
	}
	row(l.T("Periodo", "Period"), model.Time, func(d model.Direction) float64 { return *s.Period.In(d) })
	row(l.T("Cortante estático", "Static base shear"), model.Force, func(d model.Direction) float64 { return r.Static.In(d).BaseShear })
	row(l.T("Cortante dinámico de diseño", "Spectral design base shear"), model.Force, func(d model.Direction) float64 { return *s.BaseShear.In(d) })
	row(l.T("Deriva máxima", "Largest drift"), model.Drift, func(d model.Direction) float64 {
		spectral := r.Spectral.In(d)
		return spectral.Storeys[spectral.WorstStorey()].Drift
	})
	row(l.T("Límite de deriva", "Drift limit"), model.Drift, func(d model.Direction) float64 { return r.Spectral.In(d).DriftLimit })
	return text.String()
}
