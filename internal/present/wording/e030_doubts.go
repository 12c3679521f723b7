package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	describeRules(rules{
		"e030.panels": {Topic: TopicStability,
			Title: i18n.Text{ES: "Tabiques que resisten el sismo", EN: "Infill that resists the earthquake"},
			Demand: i18n.Text{
				ES: "Un tabique sin aislar es parte del sistema sismorresistente: él y su pórtico deben resistir lo que toma.",
				EN: "A panel that is not isolated is part of the seismic system: it and its frame must resist what it takes."}},
		"e030.roofTank": {Topic: TopicStability,
			Title: i18n.Text{ES: "Tanque o casa de máquinas en la azotea", EN: "Tank or machine room on the roof"},
			Demand: i18n.Text{
				ES: "Se diseña para F = a·C1·Pe, con la aceleración de la azotea y C1 = 3, y no menos de 0.5·Z·U·S·Pe.",
				EN: "It is designed for F = a·C1·Pe, with the roof's acceleration and C1 = 3, and no less than 0.5·Z·U·S·Pe."}},
	})
	describeRemarks(remarks{
		"e030.needsOneSlab": {
			ES: "Necesita una losa continua: las de ese piso no se tocan, y marcarlo como un diafragma no las une. Dibújelas hasta los ejes si son una sola, o analice cada bloque en su propio proyecto.",
			EN: "Needs a continuous slab: those of that floor do not touch, and marking it as one diaphragm does not join them. Draw them up to the axes if they are one, or analyse each block as a project of its own."},
		"e030.needsSharedSide": {
			ES: "Necesita losas que compartan un lado: una esquina no transmite el giro del piso. Únalas, o analice cada bloque en su propio proyecto.",
			EN: "Needs slabs that share a side: a corner does not carry the floor's twist. Join them, or analyse each block as a project of its own."},
		"e030.needsHeldMembers": {
			ES: "Necesita vigas o losa que unan todas las columnas y placas de ese nivel: solo las une el haberlo marcado como un diafragma. Dibújelas, o quite la marca o el nivel.",
			EN: "Needs beams or a slab that join all the columns and walls of that level: only its being marked as one diaphragm joins them. Draw them, or remove the mark or the level."},
		"e030.needsShorterSpan": {
			ES: "Necesita un análisis con la losa flexible, o placas intermedias: en su plano se flexiona como una luz de {L} con solo {B} de ancho.",
			EN: "Needs an analysis with a flexible slab, or walls in between: in its plane it bends as a span of {L} that is only {B} wide."},
		"e030.needsWiderNeck": {
			ES: "Necesita un análisis con la losa flexible, una losa más ancha o una junta: su sección más angosta es el {net} de la planta.",
			EN: "Needs an analysis with a flexible slab, a wider slab or a joint: its narrowest section is {net} of the plan."},
		"e030.needsPanelAsWall": {
			ES: "Necesita que dibuje ese tabique como placa: no es de albañilería, así que es un muro estructural, y como tabique no se diseña.",
			EN: "Needs that panel drawn as a wall: it is not of masonry, so it is a structural wall, and as infill it is not designed."},
		"e030.needsPanelStrength": {
			ES: "Necesita que verifique los tabiques por aplastamiento, tracción diagonal y cizalle (E.070, 33): toman el {share} del cortante del piso. O aíslelos y póngalos como carga en las vigas.",
			EN: "Needs the panels checked for crushing, diagonal tension and sliding (E.070, 33): they take {share} of the storey's shear. Or isolate them, and enter them as loads on the beams."},
		"e030.strutForce": {
			ES: "Con el sismo severo (R = 3), el puntal más exigido toma {result}. Su resistencia es la menor entre aplastamiento, tracción diagonal y cizalle.",
			EN: "Under the severe earthquake (R = 3), the most loaded strut takes {result}. Its strength is the least of crushing, diagonal tension and sliding."},
		"e030.needsShortColumns": {
			ES: "Necesita que aísle ese tabique, o que verifique las columnas cortas que deja al no llegar al techo.",
			EN: "Needs that panel isolated, or a check of the short columns that it leaves by stopping below the ceiling."},
		"e030.needsBareDrift": {
			ES: "Necesita una estructura más rígida, o verificar los tabiques (E.070, 33): la deriva cumple solo gracias a ellos. Sin ellos se estima en {bare}, y el límite es {allowed}.",
			EN: "Needs a stiffer structure, or a check of the panels (E.070, 33): the drift passes only thanks to them. Without them it is estimated at {bare}, and the limit is {allowed}."},
		"e030.needsTankForce": {
			ES: "Necesita que diseñe aparte sus elementos y anclajes para F = {F} (a = {a}, C1 = {C1}, Pe = {Pe}): aquí se diseñan para un cortante de {V}.",
			EN: "Needs its members and anchors designed apart for F = {F} (a = {a}, C1 = {C1}, Pe = {Pe}): here they are designed for a shear of {V}."},
		"e030.needsRooftopUse": {
			ES: "Necesita un diseño para F = {F} si es un tanque, una casa de máquinas o una pérgola. Como caja de escalera, se diseña con el edificio para {V}.",
			EN: "Needs a design for F = {F} if it is a tank, a machine room or a pergola. As a stair head, it is designed with the building for {V}."},
		"e030.tankForceCovered": {
			ES: "Con a = {a}, C1 = {C1} y Pe = {Pe}, F = {F} no supera el cortante de diseño de su piso, {V}.",
			EN: "With a = {a}, C1 = {C1} and Pe = {Pe}, F = {F} is within its storey's design shear, {V}."},
		"e030.acrossMezzanine": {
			ES: "Un descanso o una mezanine no hace un piso: el entrepiso se mide de losa a losa, a través de ese nivel.",
			EN: "A landing or a mezzanine makes no storey: the storey is measured from floor to floor, across that level."},
	})
}
