package wording

func init() {
	explain(causes{
		"catalogue.noMagnitudes": {
			ES: "no se encontraron magnitudes. Pegue solo su columna, o una tabla cuyo título diga Mw, Ms, mb o «magnitud».",
			EN: "no magnitudes were found. Paste their column alone, or a table with a title that says Mw, Ms, mb or “magnitude”."},
		"catalogue.needsScale": {
			ES: "el catálogo no dice en qué escala están sus magnitudes. Elíjala.",
			EN: "the catalogue does not say the scale of its magnitudes. Choose it."},
		"catalogue.badMagnitude": {
			ES: "«{0}» no es una magnitud. Corríjala o borre la línea.",
			EN: "“{0}” is not a magnitude. Correct it or delete the line."},
		"catalogue.rowsSkipped": {
			ES: "filas omitidas por no tener una magnitud Mw, Ms o mb: {0}, desde la línea {1}.",
			EN: "rows left out for having no magnitude in Mw, Ms or mb: {0}, starting at line {1}."},
		"catalogue.fewEvents": {
			ES: "sismos desde la magnitud mínima: {0}, y hacen falta {1} para estimar b. Amplíe el catálogo o baje esa magnitud.",
			EN: "earthquakes from the least magnitude up: {0}, and it takes {1} to estimate b. Widen the catalogue or lower that magnitude."},
		"catalogue.doubtfulB": {
			ES: "b se apoya en solo {0} sismos; con menos de 50 es poco confiable.",
			EN: "b rests on only {0} earthquakes; with fewer than 50 it is unreliable."},
		"catalogue.unusualB": {
			ES: "b = {0} queda lejos del 1 habitual. Revise la escala de las magnitudes y la magnitud mínima.",
			EN: "b = {0} is far from the usual 1. Check the magnitudes' scale and the least magnitude."},
		"catalogue.beyondConversion": {
			ES: "magnitudes mb fuera de 3.5 a 6.2, donde vale su conversión a Mw: {0}. Se convirtieron igual.",
			EN: "mb magnitudes outside 3.5 to 6.2, where their conversion to Mw holds: {0}. They were converted all the same."},
		"hazard.needsK": {
			ES: "falta el parámetro k de la fuente sísmica. Escríbalo, o ajústelo con un catálogo de sismos.",
			EN: "the source's parameter k is missing. Type it, or fit it to an earthquake catalogue."},
		"hazard.fewRecords": {
			ES: "la regresión necesita al menos {1} componentes horizontales, y hay {0}. Agregue registros.",
			EN: "the regression needs at least {1} horizontal components, and has {0}. Add records."},
		"hazard.alikeRecords": {
			ES: "los registros tienen casi la misma intensidad (PGA de {0} a {1}), y así no definen el exponente b. Agregue otros más débiles o más fuertes, o fije b = 1.",
			EN: "the records are almost equally strong (PGA from {0} to {1}), so they do not define the exponent b. Add weaker or stronger ones, or fix b = 1."},
		"hazard.noTrend": {
			ES: "en T = {0}, la PGA de estos registros no sigue a su Sa, y la regresión no puede invertirse. Agregue registros, o fije b = 1.",
			EN: "at T = {0}, these records' PGA does not follow their Sa, and the regression cannot be inverted. Add records, or fix b = 1."},
		"hazard.endsEarly": {
			ES: "el espectro termina en {0}: más allá, la PGA de estos registros ya no sigue a su Sa. Un escenario mantiene desde ahí el último valor. Agregue registros, o fije b = 1.",
			EN: "the spectrum ends at {0}: beyond it, these records' PGA no longer follows their Sa. A scenario keeps the last value from there on. Add records, or fix b = 1."},
		"hazard.weakFit": {
			ES: "la regresión es débil (R² < 0.5) en {0} de {1} periodos, el primero de {2}.",
			EN: "the regression is weak (R² < 0.5) at {0} of {1} periods, the first being {2}."},
		"hazard.extrapolated": {
			ES: "es una extrapolación: pide una PGA de {0}, y el registro más fuerte llega a {1}.",
			EN: "it is an extrapolation: it asks for a PGA of {0}, and the strongest record reaches {1}."},
		"hazard.simulated": {
			ES: "componentes sintéticas: {0}. Repiten el espectro con que se generaron, y no dicen nada del sitio.",
			EN: "synthetic components: {0}. They repeat the spectrum that they were made for, and say nothing of the site."},
		"hazard.tooStrong": {
			ES: "en T = {0} resulta {1}, que no es creíble y no sirve para un escenario. Revise k y el periodo de retorno, o fije b = 1.",
			EN: "at T = {0} it comes to {1}, which is not credible and will not do for a scenario. Check k and the return period, or fix b = 1."},
	})
	nameKeys(keyNames{
		"hazard.k":            {ES: "el parámetro k", EN: "the parameter k"},
		"hazard.pga":          {ES: "la PGA a 475 años", EN: "the PGA at 475 years"},
		"hazard.returnPeriod": {ES: "el periodo de retorno", EN: "the return period"},
		"catalogue.complete":  {ES: "la magnitud mínima", EN: "the least magnitude"},
	})
}
