package wording

import (
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// These rules borrow their titles, arithmetic and advice from E.030's, whose file's name sorts first and so is read first.
func init() {
	for kind, demand := range map[study.Rule]i18n.Text{
		"soft-storey": {
			ES: "Un entrepiso es blando (V1a) si su rigidez no llega a 0.70 de la del superior, o a 0.80 del promedio de los tres superiores; es extremo (V1b) bajo 0.60 o 0.70. No se aplican las excepciones de 12.3.2.2.",
			EN: "A storey is soft (V1a) if its stiffness is under 0.70 of the one above, or 0.80 of the mean of the three above; it is extreme (V1b) under 0.60 or 0.70. The exceptions of 12.3.2.2 are not taken."},
		"weak-storey": {
			ES: "Un entrepiso es débil (V5a) si su resistencia no llega a 0.80 de la del superior; es extremo (V5b) bajo 0.65.",
			EN: "A storey is weak (V5a) if its strength is under 0.80 of the one above; it is extreme (V5b) under 0.65."},
		"mass": {
			ES: "La hay (V2) si un piso pesa más de 1.5 veces uno adyacente. No cuenta un techo más liviano.",
			EN: "There is one (V2) if a floor weighs more than 1.5 times an adjacent one. A lighter roof does not count."},
		"vertical-geometry": {
			ES: "Es irregular (V3) si la estructura de un piso mide en planta más de 1.3 veces la de uno adyacente.",
			EN: "It is irregular (V3) if a storey's structure measures in plan more than 1.3 times an adjacent one's."},
		"discontinuity": {
			ES: "La hay si una columna, un muro o un arriostre no continúa abajo, fuera de su plano (H4) o en él (V4). Lo que lo sostiene se diseña con Ω0 (12.3.3.3): vea «Envolvente con Ω0» en Fuerzas, pues la página Concreto no lo aplica.",
			EN: "There is one if a column, wall or brace does not go on below, out of its plane (H4) or in it (V4). What carries it is designed with Ω0 (12.3.3.3): see “Envelope with Ω0” under Forces, since the Concrete page does not apply it."},
		"torsion": {
			ES: "Es irregular (H1a) si la deriva estática de un extremo, con excentricidad accidental y Ax = 1, pasa de 1.2 veces el promedio de los dos extremos; es extrema (H1b) sobre 1.4.",
			EN: "It is irregular (H1a) if one edge's static drift, with accidental eccentricity and Ax = 1, is above 1.2 times the mean of the two edges; it is extreme (H1b) above 1.4."},
		"reentrant-corners": {
			ES: "Es irregular (H2) si una esquina entrante mide más del 15 % de la planta en ambas direcciones.",
			EN: "It is irregular (H2) if a re-entrant corner measures more than 15 % of the plan in both directions."},
		"diaphragm": {
			ES: "La hay (H3) si las aberturas pasan del 50 % del área bruta. Los cambios de rigidez del diafragma entre pisos no se verifican.",
			EN: "There is one (H3) if openings pass 50 % of the gross area. Changes in the diaphragm's stiffness between floors are not checked."},
		"non-parallel": {
			ES: "Es irregular (H5) si algún pórtico o muro no es paralelo a los ejes principales. La norma no da un ángulo: se toman 5°.",
			EN: "It is irregular (H5) if some frame or wall is not parallel to the main axes. The standard gives no angle: 5° is taken."},
	} {
		borrowed := allRules["e030."+kind]
		borrowed.Demand = demand
		describeRules(rules{"asce7." + kind: borrowed})
	}
	describeRemarks(remarks{"asce7.isOfType": {ES: "Resultado: irregularidad del tipo {type}.", EN: "Outcome: an irregularity of type {type}."}})
}
