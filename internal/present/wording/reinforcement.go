package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	parts[model.PartReinforcement] = i18n.Text{ES: "refuerzo", EN: "reinforcement"}
	explain(causes{
		model.OddEdgeBars: {
			ES: "las barras del borde van de a dos, una en cada cara. Escriba un número par.",
			EN: "an edge's bars stand in pairs, one on each face. Type an even number."},
	})
	nameKeys(keyNames{
		"fy":                 {ES: "el esfuerzo de fluencia", EN: "the yield stress"},
		"cover":              {ES: "el recubrimiento", EN: "the cover"},
		"wallCover":          {ES: "el recubrimiento de los muros", EN: "the cover in walls"},
		"alongB":             {ES: "el número de barras a lo largo de b", EN: "the number of bars along b"},
		"alongH":             {ES: "el número de barras a lo largo de h", EN: "the number of bars along h"},
		"around":             {ES: "el número de barras", EN: "the number of bars"},
		"top.count":          {ES: "el número de barras corridas superiores", EN: "the number of running top bars"},
		"bottom.count":       {ES: "el número de barras corridas inferiores", EN: "the number of running bottom bars"},
		"side.count":         {ES: "el número de barras laterales", EN: "the number of side bars"},
		"hoops.spacing":      {ES: "el espaciamiento de estribos", EN: "the spacing of hoops"},
		"hoops.endSpacing":   {ES: "el espaciamiento de estribos en los extremos", EN: "the spacing of hoops at the ends"},
		"vertical.spacing":   {ES: "el espaciamiento del refuerzo vertical", EN: "the spacing of vertical bars"},
		"horizontal.spacing": {ES: "el espaciamiento del refuerzo horizontal", EN: "the spacing of horizontal bars"},
		"edge.length":        {ES: "la longitud del borde", EN: "the length of the edge"},
		"edge.bars.count":    {ES: "el número de barras del borde", EN: "the number of bars in the edge"},
		"edge.hoops.spacing": {ES: "el espaciamiento de estribos del borde", EN: "the spacing of the edge's hoops"},
	})
}
