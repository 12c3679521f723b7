package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// The section calculator.
func init() {
	parts[model.PartTrial] = i18n.Text{ES: "calculadora, sección", EN: "calculator, section"}
	explain(causes{
		"calculator.kind": {
			ES: "debe tener una sola de las claves column, beam y walls.",
			EN: "it must have just one of the keys column, beam and walls."},
		"calculator.stations": {
			ES: "una sección no tiene extremos: sus bastones van en span, y no en from ni en to.",
			EN: "a section has no ends: its added bars go in span, and not in from or to."},
		"calculator.lateral": {
			ES: "la fila {0} tiene M2 o V3, y una viga solo se verifica en su plano. Bórrela, o verifique la sección como columna.",
			EN: "row {0} has M2 or V3, and a beam is checked only in its plane. Delete it, or check the section as a column."},
		"calculator.wallsApart": {
			ES: "sus tramos no se tocan, así que no forman una sola sección. Lleve cada uno hasta el eje de otro.",
			EN: "its walls do not meet, so they are not one section. Take each up to another's axis."},
		"calculator.wallsBare": {
			ES: "es tan corta que no le toca ninguna barra vertical. Junte las barras, o verifíquela como columna.",
			EN: "it is too short to get any vertical bar. Bring the bars closer, or check it as a column."},
	})
	nameKeys(keyNames{
		"wallHeight": {ES: "la altura total de la placa", EN: "the wall's whole height"},
		"wallLength": {ES: "la longitud de la placa", EN: "the wall's length"},
	})
	describeRules(rules{
		"e060.sectionLoad": {Topic: TopicBending,
			Title: i18n.Text{ES: "Flexocompresión", EN: "Axial force and bending"},
			Demand: i18n.Text{
				ES: "La carga cae dentro de la superficie de diseño, hallada por compatibilidad de deformaciones. La relación se mide sobre el rayo desde el origen.",
				EN: "The load lies within the design surface, found by strain compatibility. The ratio is measured along the ray from the origin."},
			Formula: i18n.Text{
				ES: "Pu = {Pu};  Mu2 = {MH};  Mu3 = {MB}\nφPn = {Pn};  φMn2 = {MnH};  φMn3 = {MnB}\nAst = {Ast}\nPo = 0.85·f'c·(Ag − Ast) + fy·Ast = {Po};  φPn,máx = {cap}",
				EN: "Pu = {Pu};  Mu2 = {MH};  Mu3 = {MB}\nφPn = {Pn};  φMn2 = {MnH};  φMn3 = {MnB}\nAst = {Ast}\nPo = 0.85·f'c·(Ag − Ast) + fy·Ast = {Po};  φPn,max = {cap}"},
			Advice: i18n.Text{ES: "Ponga más acero; si ya no cabe, agrande la sección o suba f'c.", EN: "Add steel; if no more fits, enlarge the section or raise f'c."}},
	})
	nameTerms(terms{
		"e060.inSection":   {ES: "en la sección", EN: "in the section"},
		"e060.designShear": {ES: "cortante de diseño", EN: "design shear"},
	})
}
