package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	explain(causes{
		"asce7.needsSiteStudy": {
			ES: "para la clase {0} con esas aceleraciones, ASCE 7-16 pide un estudio de sitio (11.4.8). Escriba sus SDS y SD1.",
			EN: "for class {0} at those accelerations, ASCE 7-16 asks for a site study (11.4.8). Type its SDS and SD1."},
	})
	nameKeys(keyNames{
		"ss": symbols("Ss"), "s1": symbols("S1"), "sds": symbols("SDS"), "sd1": symbols("SD1"), "tl": symbols("TL"),
		"siteClass": {ES: "la clase de sitio", EN: "the site class"},
		"risk":      {ES: "la categoría de riesgo", EN: "the risk category"},
	})
	nameTerms(terms{
		"given":   {ES: "SDS y SD1 dados", EN: "SDS and SD1 as given"},
		"matched": {ES: "la de la E.030", EN: "that of E.030"},
	})
	describeRules(rules{
		"asce7.spectrum": {Topic: TopicSite,
			Title:   i18n.Text{ES: "Espectro de diseño, SDS", EN: "Design spectrum, SDS"},
			Formula: symbols("SDS = ⅔·Fa·Ss = ⅔ · {Fa} · {Ss} = {result}\nSD1 = ⅔·Fv·S1 = ⅔ · {Fv} · {S1} = {SD1}\nTs = SD1/SDS = {Ts}; TL = {TL}"),
			Advice: i18n.Text{
				ES: "Para diseñar con ASCE 7-16, escriba en Sitio y norma Ss, S1 y la clase de sitio del estudio de suelos.",
				EN: "To design by ASCE 7-16, type Ss, S1 and the soil study's site class under Site and code."}},
		"asce7.category": {Topic: TopicSite,
			Title: i18n.Text{ES: "Categoría de diseño sísmico", EN: "Seismic design category"},
			Demand: i18n.Text{
				ES: "Es la peor de las que dan SDS = {SDS} y SD1 = {SD1}; con S1 ≥ 0.75 es E, o F en riesgo IV.\nLa categoría de riesgo es {risk}, con Ie = {Ie}.",
				EN: "It is the worse of those that SDS = {SDS} and SD1 = {SD1} give; with S1 ≥ 0.75 it is E, or F for risk IV.\nThe risk category is {risk}, with Ie = {Ie}."}},
		"asce7.floor": {Topic: TopicSite,
			Title: i18n.Text{ES: "{symbol} frente a su mínimo", EN: "{symbol} against its floor"},
			Demand: i18n.Text{
				ES: "Solo un estudio de sitio puede dar menos que las tablas, y nunca menos del 80 % del espectro de 21.3.",
				EN: "Only a site study may give less than the tables, and never less than 80 % of the spectrum of 21.3."},
			Advice: i18n.Text{ES: "Escriba al menos {limit}, o revise {mapped} y la clase de sitio.", EN: "Type at least {limit}, or review {mapped} and the site class."}},
		"asce7.longPeriod": {Topic: TopicSite,
			Title: i18n.Text{ES: "Periodo largo TL", EN: "Long period TL"},
			Demand: i18n.Text{
				ES: "Los mapas de la norma no dan un TL menor que 4 s. El escrito reduce las fuerzas de este edificio, de periodo {T}.",
				EN: "The standard's maps give no TL under 4 s. The typed one lowers the forces of this building, whose period is {T}."},
			Advice: i18n.Text{ES: "No use el TL de la E.030: escriba el del sitio, o déjelo vacío.", EN: "Do not use E.030's TL: type the site's, or leave it empty."}},
		"asce7.ownSpectrum": {Topic: TopicSite,
			Title: i18n.Text{ES: "Espectro propio frente al de la norma", EN: "Own spectrum against the standard's"},
			Demand: i18n.Text{
				ES: "Una tabla no puede quedar bajo el espectro de diseño o, si es de un estudio de sitio, bajo el mínimo de 21.3. Se comparan en los periodos de los modos con el 1 % de la masa o más.",
				EN: "A table may not lie under the design spectrum or, if it is a site study's, under the floor of 21.3. They are compared at the periods of the modes with 1 % of the mass or more."},
			Formula: symbols("T = {T}: {own} / {code} = {result}"),
			Advice: i18n.Text{
				ES: "Ese espectro sirve para comparar; para diseñar, use el de la norma.",
				EN: "That spectrum is good for comparing; for design, use the standard's."}},
		"asce7.weight": {Topic: TopicSite,
			Title: i18n.Text{ES: "Peso sísmico W", EN: "Seismic weight W"},
			Demand: i18n.Text{
				ES: "Es la carga muerta, con la tabiquería, más el 25 % de lo almacenado y el contenido de los tanques. La demás carga viva no cuenta.",
				EN: "It is the dead load, partitions included, plus 25 % of storage and the contents of tanks. Other live load does not count."}},
		"asce7.sections": {Topic: TopicSite,
			Title: i18n.Text{ES: "Secciones brutas", EN: "Gross sections"},
			Demand: i18n.Text{
				ES: "ASCE 7-16 pide considerar el agrietamiento del concreto y de la albañilería. Con secciones brutas las derivas salen menores.",
				EN: "ASCE 7-16 asks for the cracking of concrete and masonry to be considered. Gross sections give smaller drifts."},
			Advice: i18n.Text{ES: "Elija un juego de rigideces, como el de ACI 318-19.", EN: "Choose a stiffness set, such as that of ACI 318-19."}},
	})
	describeRemarks(remarks{
		"asce7.mapped": {ES: "Clase de sitio {class}.", EN: "Site class {class}."},
		"asce7.given":  {ES: "Se dieron SDS = {result} y SD1 = {SD1}.", EN: "The project gives SDS = {result} and SD1 = {SD1}."},
		"asce7.matched": {
			ES: "Sin Ss ni S1, el espectro se igualó al de la E.030: SDS = 2.5·Z·S y SD1 = SDS·TP = {SD1}. Sirve para comparar las normas con un mismo peligro sísmico.",
			EN: "Without Ss and S1, the spectrum was matched to E.030's: SDS = 2.5·Z·S and SD1 = SDS·TP = {SD1}. That serves to compare the standards under one hazard."},
		"asce7.classByDefault": {
			ES: "Sin Vs30 ni 30 m de ensayos se supone la clase D, con Fa de 1.2 como mínimo (11.4.4).",
			EN: "Without Vs30 or 30 m of tests, class D is assumed, with Fa of at least 1.2 (11.4.4)."},
		"asce7.excepted": {
			ES: "La clase D con S1 ≥ 0.2 pide un estudio de sitio. Se usa la excepción de 11.4.8: la meseta sigue hasta 1.5·Ts, y luego el espectro vale 1.5 veces lo normal, como con SD1 = {raised}, tanto en Cs como en el análisis modal.",
			EN: "Class D with S1 ≥ 0.2 asks for a site study. The exception of 11.4.8 is used: the plateau goes on up to 1.5·Ts, and the spectrum is then 1.5 times the usual, as with SD1 = {raised}, both in Cs and in the modal analysis."},
		"asce7.soilLooksSofter": {
			ES: "Los datos de suelo del proyecto apuntan a una clase más blanda que la {class} (20.3): por más de 3 m de arcilla blanda o por su perfil de la E.030.",
			EN: "The project's soil data point to a softer class than {class} (20.3): by over 3 m of soft clay or by its E.030 profile."},
		"asce7.classMilder": {
			ES: "Se eligió la clase {class}, pero las mediciones del suelo dan la {measured} (20.3).",
			EN: "Class {class} was chosen, but the soil's measurements give {measured} (20.3)."},
		"asce7.needsStudyValues": {
			ES: "Necesita los SDS y SD1 del estudio. Entretanto se usa SD1 = {result}, con Fv de 0.8 · 2.5 o más.",
			EN: "Needs the study's SDS and SD1. Meanwhile SD1 = {result} is used, with Fv of 0.8 · 2.5 or more."},
		"asce7.needsMapped": {ES: "Necesita {mapped}, del que sale el mínimo de {symbol}.", EN: "Needs {mapped}, from which the floor on {symbol} follows."},
		"asce7.floorOfStudy": {
			ES: "Se toma como valor de un estudio de sitio: el mínimo es el 80 % del que da 21.3 con {mapped} en la clase {class}.",
			EN: "It is taken as a site study's: the floor is 80 % of what 21.3 gives for {mapped} on class {class}."},
		"asce7.floorOfTables": {
			ES: "No se declaró un estudio de sitio: el mínimo es el que dan las tablas con {mapped} en la clase {class}.",
			EN: "No site study was declared: the floor is what the tables give for {mapped} on class {class}."},
		"asce7.riskMilder": {
			ES: "Es menor que el riesgo {usual} que corresponde a la categoría {use} de la E.030. Compárelo con la tabla 1.5-1.",
			EN: "That is lower than risk {usual}, which goes with E.030's category {use}. Compare it with table 1.5-1."},
		"asce7.usualTL":   {ES: "No se dio TL: se suponen 8 s.", EN: "TL was not given: 8 s is assumed."},
		"asce7.tabulated": {ES: "El análisis modal usa su espectro tabulado; el cortante estático, este.", EN: "The modal analysis uses your tabulated spectrum; the static shear uses this one."},
		"asce7.riskFromE030": {
			ES: "El riesgo sigue a la categoría de la E.030: A es IV, B es III y C es II.",
			EN: "The risk follows E.030's category: A is IV, B is III and C is II."},
		"asce7.s1Unknown": {
			ES: "Sin S1 no se puede saber si la categoría es E o F, ni aplicar el mínimo 0.5·S1 de Cs.",
			EN: "Without S1, neither categories E and F nor the floor 0.5·S1 on Cs can apply."},
		"asce7.weightOfE030": {ES: "Se eligió contar la carga viva como la E.030.", EN: "The live load was counted as E.030 does, by choice."},
	})
}
