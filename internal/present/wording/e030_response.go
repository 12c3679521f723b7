package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	driftFormula := i18n.Text{
		ES: "Δ/h = {share}·R·Δelástico / h = {share} · {R} · {elastic} / {h} = {result}",
		EN: "Δ/h = {share}·R·Δelastic / h = {share} · {R} · {elastic} / {h} = {result}"}
	driftAdvice := i18n.Text{
		ES: "La deriva debe bajar un {excess}. Agregue o alargue placas en esa dirección, mejor en el perímetro, o dé más peralte a columnas y vigas. Cambiar R no ayuda: se cancela.",
		EN: "The drift must fall by {excess}. Add or lengthen walls in that direction, best on the perimeter, or deepen the columns and beams. Changing R does not help: it cancels out."}
	describeRules(rules{
		"e030.drift": {
			Title: i18n.Text{ES: "Deriva", EN: "Drift"},
			Demand: i18n.Text{
				ES: "La deriva inelástica de cada entrepiso no debe pasar del límite de su material. Es la del análisis modal espectral, con excentricidad accidental, en la columna o el extremo de muro que más se mueve.",
				EN: "No storey's inelastic drift may pass the limit for its material. It is that of the modal spectral analysis, with accidental eccentricity, at the column or wall end that moves most."},
			Formula: driftFormula, Advice: driftAdvice},
		"e030.turnedDrift": {
			Title: i18n.Text{ES: "Deriva en la peor dirección, a {angle} de X", EN: "Drift in the worst direction, {angle} from X"},
			Demand: i18n.Text{
				ES: "Un edificio irregular se analiza con el sismo en su dirección más desfavorable. Se giró el sismo cada {step}, y el peor ángulo se analizó con excentricidad accidental.",
				EN: "An irregular building is analysed with the earthquake in its worst direction. The earthquake was turned in steps of {step}, and the worst angle analysed with accidental eccentricity."},
			Formula: driftFormula, Advice: driftAdvice},
		"e030.obliqueDrift": {
			Title: i18n.Text{ES: "Deriva en el eje oblicuo, a {angle} de X", EN: "Drift along the oblique axis, {angle} from X"},
			Demand: i18n.Text{
				ES: "Donde hay pórticos o muros que no siguen X ni Y, el sismo actúa también según sus ejes. Se muestra la peor entre la dirección del eje y su perpendicular.",
				EN: "Where frames or walls follow neither X nor Y, the earthquake also acts along their axes. The worse of the axis and its perpendicular is shown."},
			Formula: driftFormula, Advice: driftAdvice},
		"e030.minimumShear": {
			Title: i18n.Text{ES: "Cortante mínimo", EN: "Minimum shear"},
			Demand: i18n.Text{
				ES: "El cortante dinámico del primer entrepiso debe llegar al 80 % del estático, o al 90 % si el edificio es irregular. Si no llega, se escalan las fuerzas, pero no los desplazamientos.",
				EN: "The first storey's dynamic shear must reach 80 % of the static one, or 90 % in an irregular building. If it does not, forces are scaled, but not displacements."},
			Formula: i18n.Text{
				ES: "T = {T}; C = {C}; R = {R}\nV = Z·U·S·(C/R)·P = {Z} · {U} · {S} · {C/R} · {P} = {V}\nVmín = {share} · {V} = {limit}",
				EN: "T = {T}; C = {C}; R = {R}\nV = Z·U·S·(C/R)·P = {Z} · {U} · {S} · {C/R} · {P} = {V}\nVmin = {share} · {V} = {limit}"}},
		"e030.modalMass": {
			Title: i18n.Text{ES: "Masa participante", EN: "Participating mass"},
			Demand: i18n.Text{
				ES: "Los modos usados suman al menos el 90 % de la masa, e incluyen los tres predominantes de la dirección.\nSe usan todos los modos ({modes}). El 90 % se alcanza en el modo {needed}.",
				EN: "The modes in use add up to at least 90 % of the mass, and include the direction's three main ones.\nAll the modes are used ({modes}). Mode {needed} reaches 90 %."}},
		"e030.staticMethod": {
			Title: i18n.Text{ES: "Análisis solo estático", EN: "Static analysis alone"},
			Demand: i18n.Text{
				ES: "La verificación usa el análisis modal espectral, que vale para cualquier edificio.",
				EN: "The verdict uses the modal spectral analysis, which suits any building."}},
	})
	describeRemarks(remarks{
		"e030.withThirtyPercent": {
			ES: "Incluye el 30 % del sismo perpendicular, por la raíz de la suma de cuadrados (art. 43).",
			EN: "It includes 30 % of the perpendicular earthquake, by the root of the sum of squares (art. 43)."},
		"e030.thirtyPercentChosen": {
			ES: "Incluye el 30 % del sismo perpendicular, por la raíz de la suma de cuadrados. La edición 2018 no lo exige: lo agrega el proyecto.",
			EN: "It includes 30 % of the perpendicular earthquake, by the root of the sum of squares. The 2018 edition does not ask for it: the project adds it."},
		"e030.storeysOver": {ES: "{over} entrepisos exceden el límite.", EN: "{over} storeys exceed the limit."},
		"e030.twistAdds": {
			ES: "En el centro de masas la deriva es solo {centre}: es el giro de la planta lo que la lleva más allá del límite.",
			EN: "At the centre of mass the drift is only {centre}: it is the floor's twist that takes it past the limit."},
		"e030.staticDriftOver": {
			ES: "Con las fuerzas estáticas la deriva sería {static}. La norma permite diseñar con el análisis modal.",
			EN: "Under the static forces the drift would be {static}. The code allows design by the modal analysis."},
		"e030.industrialLimit": {
			ES: "El límite es el que se fijó para un edificio industrial.",
			EN: "The limit is the one that was set for an industrial building."},
		"e030.floorOnCOverR": {ES: "Rige el mínimo C/R = 0.11.", EN: "The floor C/R = 0.11 governs."},
		"e030.periodShortened": {
			ES: "T es 0.85 del periodo calculado, por la tabiquería que no está aislada ni modelada.",
			EN: "T is 0.85 of the computed period, for the partitions that are neither isolated nor modelled."},
		"e030.massesCentred": {
			ES: "= escala · Vdinámico = {scale0} · {V0} = {scaled0}",
			EN: "= scale · Vdynamic = {scale0} · {V0} = {scaled0}"},
		"e030.massesAhead": {
			ES: "= Con +e: escala · Vdinámico = {scale+} · {V+} = {scaled+}",
			EN: "= With +e: scale · Vdynamic = {scale+} · {V+} = {scaled+}"},
		"e030.massesBehind": {
			ES: "= Con −e: escala · Vdinámico = {scale-} · {V-} = {scaled-}",
			EN: "= With −e: scale · Vdynamic = {scale-} · {V-} = {scaled-}"},
		"e030.designIsLargest": {ES: "= Vdiseño = {result}", EN: "= Vdesign = {result}"},
		"e030.designWithOrthogonal": {
			ES: "= Vdiseño = el mayor, con el 30 % del sismo perpendicular = {result}",
			EN: "= Vdesign = the larger, with 30 % of the perpendicular earthquake = {result}"},
		"e030.forcesScaled": {
			ES: "Cumple porque las fuerzas de cada posición de las masas se multiplican por su propio factor, que llega a {scale}.",
			EN: "It passes because the forces of each position of the masses are multiplied by its own factor, which reaches {scale}."},
		"e030.forcesUnscaled": {ES: "No hace falta escalar.", EN: "No scaling is needed."},
		"e030.staticInZone1": {
			ES: "En la zona 1, el análisis estático basta para cualquier edificio.",
			EN: "In zone 1, the static analysis is enough for any building."},
		"e030.staticIfRegular": {
			ES: "El estático basta: el edificio es regular y mide {hn}, no más de 30 m.",
			EN: "The static one is enough: the building is regular and {hn} high, no more than 30 m."},
		"e030.staticIfWalls": {
			ES: "El estático basta: el edificio es de muros portantes y mide {hn}, no más de 15 m.",
			EN: "The static one is enough: the building stands on bearing walls and is {hn} high, no more than 15 m."},
		"e030.staticRefused": {
			ES: "El estático no basta: el edificio es {shape} y mide {hn}. Fuera de la zona 1 solo se admite hasta 30 m si es regular, o hasta 15 m si es de muros portantes.",
			EN: "The static one is not enough: the building is {shape} and {hn} high. Outside zone 1 it is allowed only up to 30 m if regular, or up to 15 m on bearing walls."},
	})
}
