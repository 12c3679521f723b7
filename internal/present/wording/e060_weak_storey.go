package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// The weak storey, measured with a design's steel.
func init() {
	describeRules(rules{
		"e060.weakStorey": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Piso débil, con el refuerzo", EN: "Weak storey, with the steel"},
			Demand: i18n.Text{
				ES: "Con el refuerzo dado y el propuesto, un entrepiso es débil si su resistencia al corte no llega a 0.80 de la del superior; es extremo bajo 0.65.",
				EN: "With the given and the proposed steel, a storey is weak if its shear strength is under 0.80 of the one above; it is extreme under 0.65."},
			Formula: i18n.Text{ES: "Vr / Vr,superior = {V} / {above} = {result}", EN: "Vr / Vr,above = {V} / {above} = {result}"},
			Advice: i18n.Text{
				ES: "Dé más acero o más sección a las columnas y placas de ese entrepiso, o menos a las del superior.",
				EN: "Give that storey's columns and walls more steel or larger sections, or give those above less."}},
	})
	describeRemarks(remarks{
		"e060.weakForeseen": {
			ES: "El análisis ya cuenta con una irregularidad así de grave, de modo que R no cambia.",
			EN: "The analysis already allows for an irregularity this grave, so R does not change."},
		"e060.weakUnforeseen": {
			ES: "El análisis usó Ia = {Ia} sin contar con este piso débil, cuyo factor es {factor}, así que el resultado queda incompleto. Refuerce ese entrepiso, o declare el piso débil para diseñar con su R.",
			EN: "The analysis took Ia = {Ia} without this weak storey, whose factor is {factor}, so the verdict is incomplete. Strengthen that storey, or declare the weak storey so as to design with its R."},
		"e060.weakForbidden": {
			ES: "La E.030 no permite esta irregularidad en la categoría y la zona del edificio.",
			EN: "E.030 forbids this irregularity in the building's category and zone."},
		"e060.weakAvoided": {
			ES: "Para evitar un piso más débil, la propuesta da a algunas columnas más acero del que piden sus fuerzas.",
			EN: "To avoid a weaker storey, the proposal gives some columns more steel than their forces call for."},
	})
}
