package rebar

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/chart"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Plane is one of the cuts of a [design.Interaction].
type Plane int

// The planes.
const (
	AlongB Plane = iota
	AlongH
	Governing
)

func closed(name string, curve model.Polygon, color canvas.Color) chart.Series {
	s := chart.Series{Name: name, Color: color}
	for i := 0; len(curve) > 0 && i <= len(curve); i++ {
		s.X, s.Y = append(s.X, curve[i%len(curve)][0]), append(s.Y, curve[i%len(curve)][1])
	}
	return s
}

// demandDots places every demand, those that fail apart, and rings the governing one.
func demandDots(l i18n.Locale, ch *chart.Chart, in *design.Interaction, place func(p float64, m model.Point) (x, y float64)) {
	within := chart.Series{Name: l.T("Combinaciones", "Combinations"), Mark: chart.Dots, Color: canvas.Ink.Faded(0.6)}
	outside := chart.Series{Name: l.T("No cumplen", "Failing"), Mark: chart.Dots, Color: canvas.Fail}
	for i, d := range in.Demands {
		x, y := place(d.P, d.M)
		s := &within
		if d.Ratio > 1 {
			s = &outside
		}
		if s.X, s.Y = append(s.X, x), append(s.Y, y); i == in.Governing {
			ch.Notes = []chart.Note{{X: x, Y: y, Label: "D/C " + Ratio(d.Ratio)}}
		}
	}
	for _, s := range []chart.Series{within, outside} {
		if len(s.X) > 0 {
			ch.Series = append(ch.Series, s)
		}
	}
}

// Interaction is the diagram of a column or a pier in one plane, with every combination's point.
func Interaction(l i18n.Locale, in *design.Interaction, plane Plane) chart.Chart {
	cut := in.Cuts[plane]
	nominal := closed("Pn, Mn", cut.Nominal, canvas.Muted)
	nominal.Dashed, nominal.Width = true, 1.25
	ch := chart.Chart{
		ID: "design-interaction", Title: l.T("Diagrama de interacción", "Interaction diagram"), Height: 360,
		X:      chart.Axis{Label: [...]string{"M2", "M3", l.T("M en el plano que rige", "M in the governing plane")}[plane], Dim: model.Moment},
		Y:      chart.Axis{Label: l.T("P, compresión positiva", "P, compression positive"), Dim: model.Force},
		Series: []chart.Series{nominal, closed("φPn, φMn", cut.Design, canvas.Accent)},
		Caption: l.T("Los puntos se proyectan sobre este plano; su D/C se mide en la superficie entera.",
			"The points are projected on this plane; their D/C is measured on the whole surface."),
	}
	demandDots(l, &ch, in, func(p float64, m model.Point) (float64, float64) { return m.Dot(cut.Along), p })
	return ch
}

// Contour is the design strength in biaxial bending under the governing axial force.
func Contour(l i18n.Locale, in *design.Interaction) chart.Chart {
	ch := chart.Chart{
		ID: "design-contour", Title: l.Tf("Momentos con Pu = %s", "Moments under Pu = %s", l.Qty(in.Demands[in.Governing].P, model.Force)), Height: 360,
		X: chart.Axis{Label: "M2", Dim: model.Moment}, Y: chart.Axis{Label: "M3", Dim: model.Moment},
		Caption: l.T("La curva vale para el punto marcado; los demás tienen otra carga axial. M3 actúa en el plano del peralte h (en una placa, su longitud), y M2 en el del ancho b.",
			"The curve holds for the ringed point; the others have other axial forces. M3 acts in the plane of the depth h (a wall's length), and M2 in that of the width b."),
	}
	if len(in.Contour) > 0 {
		ch.Series = []chart.Series{closed("φMn", in.Contour, canvas.Accent)}
	} else {
		ch.Caption = l.T("No hay curva: esa carga axial ya supera la resistencia de la sección.", "There is no curve: that axial force alone is past the section's strength.")
	}
	demandDots(l, &ch, in, func(_ float64, m model.Point) (float64, float64) { return m[0], m[1] })
	return ch
}

// Moments is a span's envelope between its design strengths, drawn on the side in tension.
func Moments(l i18n.Locale, d *design.Detail) chart.Chart {
	ch := chart.Chart{
		ID: "design-moments", Title: l.T("Envolvente de momentos y resistencia", "Envelope of moments, and strength"),
		X: chart.Axis{Label: l.T("Distancia desde la cara inicial", "Distance from the first face"), Dim: model.Length, Max: d.Length},
		Y: chart.Axis{Label: l.T("M3, del lado en tracción", "M3, on the side in tension"), Dim: model.Moment, Reversed: true},
	}
	add := func(name string, ordinates []design.Ordinate, color canvas.Color) {
		hogging, sagging := chart.Series{Name: name, Color: color}, chart.Series{Name: name, Color: color}
		for _, o := range ordinates {
			hogging.X, hogging.Y = append(hogging.X, o.X), append(hogging.Y, o.Least)
			sagging.X, sagging.Y = append(sagging.X, o.X), append(sagging.Y, o.Greatest)
		}
		ch.Series = append(ch.Series, hogging, sagging)
	}
	add("φMn", d.Strengths, canvas.Accent)
	add("Mu", d.Moments, canvas.Ink)
	return ch
}
