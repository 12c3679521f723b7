package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// The rules of the values that a project types for its materials.
func init() {
	describeRules(rules{
		"e060.concrete": {Topic: TopicSite,
			Title: i18n.Text{ES: "Resistencia del concreto", EN: "Strength of the concrete"},
			Demand: i18n.Text{
				ES: "El concreto que resiste sismo tiene entre 210 kgf/cm² y 55 MPa; en edificios de muros de ductilidad limitada o de albañilería, desde 170 kgf/cm².",
				EN: "Concrete that resists earthquakes is between 210 kgf/cm² and 55 MPa; in buildings of limited-ductility or masonry walls, from 170 kgf/cm²."},
			Advice: i18n.Text{ES: "Cambie el material en Edificio.", EN: "Change the material on the Building page."}},
		"e060.modulus": {Topic: TopicSite,
			Title: i18n.Text{ES: "Módulo de elasticidad del concreto", EN: "Modulus of the concrete"},
			Demand: i18n.Text{
				ES: "E no supera a la mayor de las dos fórmulas en más de 2 %, salvo con ensayos. Ningún concreto se aparta de la primera más de 20 %.",
				EN: "E is at most 2 % above the greater of the two formulas, unless tests back it. No concrete is more than 20 % from the first."},
			Formula: symbols("Ec = 15000·√f'c = 15000 · {root} = {normal}\nEc = 0.043·wc^1.5·√f'c [MPa] = {byWeight};  wc = γ − 100 kgf/m³"),
			Advice:  i18n.Text{ES: "Corrija E o f'c en Edificio: a este f'c le corresponde {normal}.", EN: "Correct E or f'c on the Building page: this f'c goes with {normal}."}},
		"e060.unitWeight": {Topic: TopicSite,
			Title: i18n.Text{ES: "Peso unitario del concreto", EN: "Unit weight of the concrete"},
			Demand: i18n.Text{
				ES: "Un concreto estructural pesa entre 1450 y 3000 kgf/m³. Bajo 2200 kgf/m³ se toma como liviano.",
				EN: "A structural concrete weighs between 1450 and 3000 kgf/m³. Under 2200 kgf/m³ it is taken as lightweight."},
			Advice: i18n.Text{ES: "Corrija el peso en Edificio: el concreto armado pesa 2400 kgf/m³.", EN: "Correct the weight on the Building page: reinforced concrete weighs 2400 kgf/m³."}},
		"e060.yield": {Topic: TopicSite,
			Title: i18n.Text{ES: "Esfuerzo de fluencia del refuerzo", EN: "Yield stress of the bars"},
			Demand: i18n.Text{
				ES: "Los elementos con responsabilidad sísmica llevan acero ASTM A706, o A615 de grado 280 o 420 (21.3.3). Ningún cálculo usa más de 550 MPa (9.5.1).",
				EN: "Members that resist earthquakes take ASTM A706 steel, or A615 of grade 280 or 420 (21.3.3). No calculation uses more than 550 MPa (9.5.1)."},
			Advice: i18n.Text{ES: "Use fy = 4200 kgf/cm², en la pestaña Elemento.", EN: "Use fy = 4200 kgf/cm², on the Member tab."}},
		"e060.cover": {Topic: TopicDetailing,
			Title: i18n.Text{ES: "Recubrimiento {where}", EN: "Cover {where}"},
			Demand: i18n.Text{
				ES: "Al menos 4 cm en vigas y columnas y 2 cm en muros. Una columna de 21.6 con más de 10 cm necesita otros estribos. A la intemperie, contra el suelo o por fuego se pide más, y el modelo no dice dónde.",
				EN: "At least 4 cm in beams and columns, and 2 cm in walls. A column under 21.6 with over 10 cm needs further hoops. Weather, soil and fire call for more, and the model does not say where."},
			Advice: i18n.Text{ES: "Cambie el recubrimiento a {limit}, en la pestaña Elemento.", EN: "Change the cover to {limit}, on the Member tab."}},
		"e060.stiffnessFactor": {Topic: TopicSection,
			Title: i18n.Text{ES: "Factor de rigidez sobre {constant}", EN: "Stiffness factor on {constant}"},
			Demand: i18n.Text{
				ES: "Las rigideces deben ser razonables: no mayores que las de la sección bruta, ni menores que 0.25 de ellas, el menor factor de 10.11.1. Cuentan juntos el factor del proyecto y el de la sección o el muro.",
				EN: "Stiffnesses must be reasonable: no more than the gross section's, and no less than 0.25 of it, the lowest factor of 10.11.1. The project's factor and the section's or the wall's count together."},
			Advice: i18n.Text{
				ES: "Quite el factor. Un elemento casi sin rigidez no recibe fuerzas en el modelo, pero sí en el sismo; uno más rígido de lo que es oculta derivas.",
				EN: "Remove the factor. A member with hardly any stiffness takes no forces in the model, but does in the earthquake; one stiffer than it is hides drift."}},
		"e060.weightFactor": {Topic: TopicSection,
			Title: i18n.Text{ES: "Factor sobre el peso propio", EN: "Factor on the member's own weight"},
			Demand: i18n.Text{
				ES: "La carga muerta es el peso real (E.020). Descontar lo que una viga comparte con la losa no llega a la mitad.",
				EN: "The dead load is the real weight (E.020). What a beam shares with its slab does not come to half of it."},
			Advice: i18n.Text{ES: "Deje el factor de peso de la sección en 1.", EN: "Leave the section's weight factor at 1."}},
	})
	describeRemarks(remarks{
		"e060.needsTests": {
			ES: "Un módulo mayor que el de 8.5 necesita ensayos de laboratorio (8.5.3). Sin ellos, use {normal}.",
			EN: "A modulus above that of 8.5 needs laboratory tests (8.5.3). Without them, use {normal}."},
		"e060.needsLightweight": {
			ES: "No se aplican las reducciones del concreto liviano en cortante, nudos y anclajes (11.2, 21.3.2.3, 21.7.4.2).",
			EN: "The reductions for lightweight concrete in shear, joints and anchorage are not applied (11.2, 21.3.2.3, 21.7.4.2)."},
		"e060.needsSlabFlange": {
			ES: "La rigidez de más solo puede venir de la losa, cuyo espesor no está en el modelo. Dibuje la viga como T o L (8.10).",
			EN: "The added stiffness can only come from the slab, whose thickness is not in the model. Draw the beam as a tee or an ell (8.10)."},
		"e060.needsOwnWeight": {
			ES: "El modelo no muestra que el peso descontado esté en otra carga. Deje el factor en 1.",
			EN: "The model does not show that the weight taken off is in some other load. Leave the factor at 1."},
	})
	nameTerms(terms{
		"e060.inFrames": {ES: "de vigas y columnas", EN: "of beams and columns"},
		"e060.inWalls":  {ES: "de muros", EN: "of walls"},
	})
}
