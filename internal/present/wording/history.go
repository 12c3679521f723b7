package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	explain(causes{
		"record.silent": {
			ES: "sus componentes horizontales no se mueven. Quítelo, o revise el recorte y cuál componente es la vertical.",
			EN: "its horizontal components do not move. Remove it, or check its trimming and which component is the vertical."},
		"record.unpaired": {
			ES: "tiene una sola componente horizontal, y la norma solo cuenta pares. Emparéjelo con la otra en «Archivos».",
			EN: "it has one horizontal component, and the code counts only pairs. Pair it with the other under “Files”."},
		"record.farScaled": {
			ES: "su factor de escala, {0}, está muy lejos de 1. Revise su unidad, o use un sismo de intensidad más parecida a la de diseño.",
			EN: "its scale factor, {0}, is very far from 1. Check its unit, or use an earthquake nearer the design one in strength."},
		"record.badRange": {
			ES: "no se puede ajustar de {0} a {1}. Los periodos deben ir de menor a mayor, entre {2} y {3}.",
			EN: "there is no matching from {0} to {1}. The periods must rise, between {2} and {3}."},
		"history.notRun": {
			ES: "no se hizo el tiempo-historia, que necesita el espectro de la E.030.",
			EN: "the time history was not run: it needs E.030's spectrum."},
		"history.noRecords": {
			ES: "no hay registros incluidos. Agregue alguno, o marque «Incluir» en los que tiene.",
			EN: "no record is included. Add one, or tick “Include” on those that you have."},
		"history.onlyE030": {
			ES: "los registros se escalan y verifican con el espectro y los límites de la E.030, aunque el proyecto use otra norma u otro espectro.",
			EN: "records are scaled and checked with E.030's spectrum and limits, although the project uses another standard or spectrum."},
		"history.withInfill": {
			ES: "el tiempo-historia incluye la tabiquería modelada. Para el edificio sin ella, use un escenario que la ignore.",
			EN: "the time history includes the modelled infill. For the building without it, use a scenario that ignores it."},
		"history.cracked": {
			ES: "el tiempo-historia usa las rigideces reducidas del proyecto.",
			EN: "the time history uses the project's reduced stiffnesses."},
	})
	describeRules(rules{
		"e030.historyPairs": {
			Title: i18n.Text{ES: "Pares de registros", EN: "Pairs of records"},
			Demand: i18n.Text{
				ES: "Se usan al menos {limit} pares de componentes horizontales.",
				EN: "At least {limit} pairs of horizontal components are used."},
			Advice: i18n.Text{
				ES: "Agregue registros, o complete con pares sintéticos.",
				EN: "Add records, or make up the number with synthetic pairs."}},
		"e030.historyScaling": {
			Title: i18n.Text{ES: "Promedio SRSS sobre el espectro de diseño", EN: "Mean SRSS over the design spectrum"},
			Demand: i18n.Text{
				ES: "Entre 0.2·T y 1.5·T, de {from} a {to}, el promedio de los espectros SRSS de los pares (5 % de amortiguamiento) no baja del espectro de diseño con R = 1. Las dos componentes de un par llevan el mismo factor.",
				EN: "From 0.2·T to 1.5·T, {from} to {to}, the mean of the pairs' SRSS spectra (5 % damping) is nowhere below the design spectrum with R = 1. Both components of a pair take one factor."},
			Formula: symbols("T = {T}: SRSS / Sa = {SRSS} / {Sa} = {result}"),
			Advice: i18n.Text{
				ES: "Aplique los factores propuestos, o ajuste los registros al espectro.",
				EN: "Apply the proposed factors, or match the records to the spectrum."}},
		"e030.historyCompatible": {
			Title: i18n.Text{ES: "Registros compatibles con el espectro", EN: "Spectrum-compatible records"},
			Demand: i18n.Text{
				ES: "En ese rango, cada componente ajustada o sintética llega al 90 % del espectro de diseño.",
				EN: "Over that range, each matched or synthetic component reaches 90 % of the design spectrum."},
			Advice: i18n.Text{
				ES: "Si cambió el edificio o el sitio, vuelva a ajustar; o aplique los factores propuestos.",
				EN: "If the building or the site has changed, match again; or apply the proposed factors."}},
		"e030.historyDamping": {
			Title:  i18n.Text{ES: "Amortiguamiento viscoso", EN: "Viscous damping"},
			Demand: i18n.Text{ES: "El amortiguamiento de la estructura no pasa del 5 %.", EN: "The structure's damping is at most 5 %."},
			Advice: i18n.Text{ES: "Use el 5 % o menos.", EN: "Use 5 % or less."}},
		"e030.historyDrift": {
			Title: i18n.Text{ES: "Deriva del tiempo-historia", EN: "Time-history drift"},
			Demand: i18n.Text{
				ES: "La deriva de cada entrepiso no pasa de 1.25 veces el límite de su material. Es elástica: sin dividir entre R y sin 0.75·R.",
				EN: "No storey's drift passes 1.25 times the limit for its material. It is elastic: not divided by R, and without 0.75·R."},
			Formula: symbols("Δ/h = {result}; 1.25 · {tabulated} = {limit}"),
			Advice: i18n.Text{
				ES: "Rigidice el edificio en esa dirección, y escale de nuevo los registros para su nuevo periodo. Si superan con holgura el espectro de diseño, revise antes sus factores.",
				EN: "Stiffen the building in that direction, and scale the records again for its new period. If they are well above the design spectrum, look at their factors first."}},
		"e030.historyMembers": {
			Title: i18n.Text{ES: "Deformación y resistencia de los elementos", EN: "Deformation and strength of members"},
			Demand: i18n.Text{
				ES: "Ningún elemento pasa de 2/3 de la deformación con la que pierde su capacidad de carga o más del 30 % de su resistencia. La resistencia se verifica con los resultados divididos entre 2.",
				EN: "No member passes 2/3 of the deformation at which it loses its bearing capacity or more than 30 % of its strength. Strength is checked with the results divided by 2."}},
	})
	describeRemarks(remarks{
		"history.needsPairs": {ES: "Falta al menos un par de componentes.", EN: "It needs at least one pair of components."},
		"history.needsSuite": {
			ES: "Faltan registros suficientes y escalados, con un amortiguamiento admitido: sin ellos, una deriva pequeña no prueba nada.",
			EN: "It needs enough records, scaled, and an allowed damping: without them a small drift proves nothing."},
		"history.needsHysteresis": {
			ES: "Falta un modelo histerético de los elementos: este análisis es lineal.",
			EN: "It needs a hysteretic model of the members: this analysis is linear."},
		"history.hasSynthetic": {
			ES: "Incluye pares sintéticos, que no son sismos registrados.",
			EN: "It includes synthetic pairs, which are not recorded earthquakes."},
		"history.sourcesUnseen": {
			ES: "No se verifica que la magnitud, la distancia y el mecanismo de los sismos correspondan al sitio.",
			EN: "Whether the earthquakes' magnitude, distance and mechanism suit the site is not checked."},
		"history.bothPeriods": {
			ES: "Las dos componentes actúan a la vez, así que el rango cubre Tx = {Tx} y Ty = {Ty}.",
			EN: "Both components act at once, so the range covers Tx = {Tx} and Ty = {Ty}."},
		"history.takesMean": {
			ES: "Con {n} pares rige el promedio de sus máximos.", EN: "With {n} pairs, the mean of their peaks governs."},
		"history.takesMaximum": {
			ES: "Con menos de 7 pares rige el mayor de sus máximos.", EN: "With fewer than 7 pairs, the largest of their peaks governs."},
		"history.isLinear": {
			ES: "El análisis es lineal, y la norma pide un modelo histerético: tómelo como un complemento del análisis espectral.",
			EN: "The analysis is linear, and the code asks for a hysteretic model: take it as a complement to the spectral analysis."},
	})
}
