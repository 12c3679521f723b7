package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// The members that a design leaves out.
func init() {
	describeRules(rules{
		"e060.undesigned": {Topic: TopicSection,
			Title: i18n.Text{ES: "Elementos sin diseñar", EN: "Members not designed"},
			Demand: i18n.Text{
				ES: "Son parte de la estructura y su resistencia no se verificó, así que no puede decirse que el edificio cumple.",
				EN: "They are part of the structure and their strength was not checked, so the building cannot be said to pass."}},
	})
	describeRemarks(remarks{
		"e060.needsMasonry": {
			ES: "La albañilería se diseña con la E.070, que no se verifica aquí. Elementos: {result}.",
			EN: "Masonry is designed to E.070, which is not checked here. Members: {result}."},
		"e060.needsSteel": {
			ES: "El acero estructural se diseña con la E.090, que no se verifica aquí. Elementos: {result}.",
			EN: "Structural steel is designed to E.090, which is not checked here. Members: {result}."},
		"e060.needsTimber": {
			ES: "La madera se diseña con la E.010, que no se verifica aquí. Elementos: {result}.",
			EN: "Timber is designed to E.010, which is not checked here. Members: {result}."},
		"e060.needsStrength": {
			ES: "Falta f'c, o es menor de 50 kgf/cm²: escríbalo en Edificio. Elementos: {result}.",
			EN: "f'c is missing, or under 50 kgf/cm²: type it on the Building page. Members: {result}."},
		"e060.needsShape": {
			ES: "Solo se diseñan secciones rectangulares, T y L, y columnas circulares. Elementos: {result}.",
			EN: "Only rectangles, tees and ells are designed, and round columns. Members: {result}."},
		"e060.needsRoom": {
			ES: "En la sección no caben las barras. Elementos: {result}.",
			EN: "The bars do not fit in the section. Members: {result}."},
		"e060.needsBraces": {
			ES: "Los arriostres y sus conexiones se diseñan aparte. Elementos: {result}.",
			EN: "Braces and their connections are designed apart. Members: {result}."},
	})
}
