package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	parts[model.PartHinge] = i18n.Text{ES: "rótula de la sección", EN: "hinge of section"}
	explain(causes{
		"pushover.needsMembers": {
			ES: "un modelo de pisos no tiene vigas, columnas ni placas que puedan fluir. Dibuje el edificio para hacer un pushover.",
			EN: "a storey model has no beams, columns or walls that could yield. Draw the building to run a pushover."},
		"pushover.wallUnreinforced": {
			ES: "el pushover solo admite muros de concreto armado, con su f'c y su refuerzo. Los tabiques de albañilería se dibujan como tabiques.",
			EN: "the pushover takes only reinforced concrete walls, with their f'c and their steel. Masonry panels are drawn as infill."},
		"pushover.needsHinges": {
			ES: "la sección «{0}» no tiene refuerzo del que deducir sus rótulas. Si es de concreto, dele f'c y una forma; si no, defina sus rótulas en la pestaña «Rótulas propias».",
			EN: "section “{0}” has no reinforcement to make its hinges from. If it is concrete, give it f'c and a shape; if not, define its hinges under “Own hinges”."},
		"pushover.needsStrength": {
			ES: "el material «{0}» no tiene resistencia, y sin ella no se sabe cuándo falla. Indíquela.",
			EN: "material “{0}” has no strength, so there is no telling when it fails. Give it one."},
		"pushover.braceElastic": {
			ES: "los arriostres que no son de acero se mantienen elásticos, así que la curva sobrestima la resistencia una vez que fallarían.",
			EN: "braces that are not steel stay elastic, so the curve overstates the strength once they would have failed."},
		"pushover.hoopsTooLight": {
			ES: "su cuantía de estribos es menor que 0.0005, fuera del alcance de ASCE 41. Su capacidad de giro puede ser menor que la supuesta.",
			EN: "its hoop ratio is under 0.0005, outside the scope of ASCE 41. It may take less rotation than is assumed."},
		"pushover.fallsUnderGravity": {
			ES: "el edificio falla bajo su carga de gravedad, antes de empujarlo. Vea en Concreto si la sección y su refuerzo bastan, y revise las cargas y las rótulas propias.",
			EN: "the building fails under its gravity load, before it is pushed. See under Concrete whether the section and its steel are enough, and check the loads and your own hinges."},
		"pushover.noCurve": {
			ES: "no se pudo dar el primer paso del pushover. Revise que el edificio resista cargas laterales en esa dirección.",
			EN: "the pushover could not take its first step. Check that the building resists lateral load in that direction."},
		"pushover.higherModes": {
			ES: "el modo principal mueve solo el {0} de la masa. La torsión o los modos superiores importan, y el pushover no los recoge.",
			EN: "the main mode moves only {0} of the mass. Torsion or higher modes matter, and the pushover leaves them out."},
		"pushover.yieldsAtRest": {
			ES: "rótulas que ya fluyen bajo la carga de gravedad: {0}. Revise su refuerzo.",
			EN: "hinges that already yield under the gravity load: {0}. Check their reinforcement."},
		"pushover.steelProposed": {
			ES: "elementos sin refuerzo indicado: {0}. Se usó el que Deriva propone según E.060; para evaluar un edificio existente, indique el real en Concreto.",
			EN: "members with no reinforcement given: {0}. Deriva's proposal by E.060 was used; to assess an existing building, enter the real steel under Concrete."},
		"pushover.shearUnchecked": {
			ES: "no se verifica el cortante de esos elementos: falta su Vn.",
			EN: "those members' shear is not checked: it needs their Vn."},
		"pushover.limitsMissing": {
			ES: "le falta algún límite (IO, LS o CP), así que su estado puede ser peor que el mostrado.",
			EN: "it lacks one of its limits (IO, LS or CP), so its state may be worse than is shown."},
		"pushover.noSuchMember": {
			ES: "ese elemento ya no existe. Elija otro.",
			EN: "that member no longer exists. Choose another."},
		"pushover.axialTooLarge": {
			ES: "la sección no resiste una carga axial de {0} junto con flexión.",
			EN: "the section cannot bend under an axial load of {0}."},
	})
}

// Stop says why a pushover ended, in a few words.
func Stop(l i18n.Locale, stop performance.Stop) string {
	switch stop {
	case performance.TargetReached:
		return l.T("se alcanzó el desplazamiento pedido", "the target displacement was reached")
	case performance.Mechanism:
		return l.T("se formó un mecanismo que la gravedad vuelca (P-Δ)", "a mechanism formed that gravity overturns (P-Δ)")
	case performance.StrengthLoss:
		return l.T("pérdida de resistencia", "loss of strength")
	}
	return l.T("falta de convergencia, no por una causa física", "no convergence, not for a physical cause")
}
