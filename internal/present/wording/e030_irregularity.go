package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	nameTerms(terms{
		"regular":           {ES: "regular", EN: "regular"},
		"irregular":         {ES: "irregular", EN: "irregular"},
		"extreme":           {ES: "irregular extrema", EN: "extremely irregular"},
		"soft-storey":       {ES: "piso blando", EN: "soft storey"},
		"weak-storey":       {ES: "piso débil", EN: "weak storey"},
		"mass":              {ES: "irregularidad de masa", EN: "mass irregularity"},
		"vertical-geometry": {ES: "geometría vertical", EN: "vertical geometry"},
		"discontinuity":     {ES: "discontinuidad vertical", EN: "vertical discontinuity"},
		"torsion":           {ES: "torsión", EN: "torsion"},
		"reentrant-corners": {ES: "esquinas entrantes", EN: "re-entrant corners"},
		"diaphragm":         {ES: "discontinuidad del diafragma", EN: "diaphragm discontinuity"},
		"non-parallel":      {ES: "sistemas no paralelos", EN: "non-parallel systems"},
	})
	describeRules(rules{
		"e030.soft-storey": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Piso blando", EN: "Soft storey"},
			Demand: i18n.Text{
				ES: "Un entrepiso es blando si su rigidez no llega a 0.70 de la del superior, o a 0.80 del promedio de los tres superiores; es extremo bajo 0.60 o 0.70. La rigidez es el cortante estático entre el desplazamiento relativo del centro de masas.",
				EN: "A storey is soft if its stiffness is under 0.70 of the one above, or 0.80 of the mean of the three above; it is extreme under 0.60 or 0.70. Stiffness is the static shear over the relative displacement at the centre of mass."},
			Advice: i18n.Text{
				ES: "Rigidice ese entrepiso con placas o columnas mayores, baje su altura, o aísle la tabiquería de los pisos superiores.",
				EN: "Stiffen that storey with walls or larger columns, lower its height, or isolate the partitions of the storeys above."}},
		"e030.weak-storey": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Piso débil", EN: "Weak storey"},
			Demand: i18n.Text{
				ES: "Un entrepiso es débil si su resistencia al corte no llega a 0.80 de la del superior; es extremo bajo 0.65. Se comparan resistencias, no los cortantes del sismo.",
				EN: "A storey is weak if its shear strength is under 0.80 of the one above; it is extreme under 0.65. Strengths are compared, not the earthquake's shears."},
			Formula: i18n.Text{ES: "Vr / Vr,superior = {V} / {above} = {result}", EN: "Vr / Vr,above = {V} / {above} = {result}"},
			Advice: i18n.Text{
				ES: "Dé a ese entrepiso tanta área de columnas y muros como al superior, o guarde el refuerzo en Concreto para que se usen sus resistencias.",
				EN: "Give that storey as much column and wall area as the one above, or save the reinforcement on the Concrete page so that its strengths are used."}},
		"e030.mass": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Irregularidad de masa", EN: "Mass irregularity"},
			Demand: i18n.Text{
				ES: "La hay si un piso pesa más de 1.5 veces uno adyacente. No cuentan la azotea ni los sótanos.",
				EN: "There is one if a floor weighs more than 1.5 times an adjacent one. The roof and basements do not count."},
			Formula: i18n.Text{ES: "P / Padyacente = {P} / {adjacent} = {result}", EN: "P / Padjacent = {P} / {adjacent} = {result}"},
			Advice:  i18n.Text{ES: "Reparta las cargas pesadas, o llévelas al nivel del terreno.", EN: "Spread the heavy loads, or move them to ground level."}},
		"e030.vertical-geometry": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Geometría vertical", EN: "Vertical geometry"},
			Demand: i18n.Text{
				ES: "Es irregular si la estructura de un piso mide en planta más de 1.3 veces la de uno adyacente, entre los ejes de sus elementos extremos. No cuentan los sótanos ni las estructuras de azotea.",
				EN: "It is irregular if a storey's structure measures in plan more than 1.3 times an adjacent one's, between the axes of its outermost members. Basements and roof structures do not count."},
			Formula: i18n.Text{ES: "L / Ladyacente = {L} / {adjacent} = {result}", EN: "L / Ladjacent = {L} / {adjacent} = {result}"},
			Advice: i18n.Text{
				ES: "Escalone el retiro en varios pisos, o separe el cuerpo bajo con una junta.",
				EN: "Step the setback over several storeys, or part the low block with a joint."}},
		"e030.discontinuity": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Discontinuidad vertical", EN: "Vertical discontinuity"},
			Demand: i18n.Text{
				ES: "La hay si un elemento que toma más del 10 % del cortante cambia de orientación o se desalinea más del 25 % de su dimensión. Es extrema si tales elementos suman más del 25 % del cortante.",
				EN: "There is one if an element that takes more than 10 % of the shear changes orientation, or is out of line by more than 25 % of its size. It is extreme if such elements add up to more than 25 % of the shear."},
			Advice: i18n.Text{ES: "Continúe ese elemento, alineado, en el piso de abajo.", EN: "Carry that element on, in line, into the storey below."}},
		"e030.torsion": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Torsión", EN: "Torsion"},
			Demand: i18n.Text{
				ES: "Es irregular si la deriva de un extremo, con excentricidad accidental, pasa de 1.3 veces el promedio de los dos extremos; es extrema sobre 1.5. Solo cuenta donde la deriva pasa de la mitad del límite de su material.",
				EN: "It is irregular if one edge's drift, with accidental eccentricity, is above 1.3 times the mean of the two edges; it is extreme above 1.5. It counts only where the drift passes half the limit for its material."},
			Formula: i18n.Text{ES: "Δmáx / Δprom = {edge} / {middle} = {result}", EN: "Δmax / Δmean = {edge} / {middle} = {result}"},
			Advice: i18n.Text{
				ES: "Ponga placas en el perímetro, sobre todo en el borde que más se mueve, para acercar el centro de rigidez al de masas.",
				EN: "Put walls on the perimeter, above all on the edge that moves most, to bring the centre of rigidity nearer the centre of mass."}},
		"e030.reentrant-corners": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Esquinas entrantes", EN: "Re-entrant corners"},
			Demand: i18n.Text{
				ES: "Es irregular si una esquina entrante mide más del 20 % de la planta en ambas direcciones.",
				EN: "It is irregular if a re-entrant corner measures more than 20 % of the plan in both directions."},
			Advice: i18n.Text{ES: "Reduzca el entrante, o separe las alas con juntas sísmicas.", EN: "Make the recess smaller, or part the wings with seismic joints."}},
		"e030.diaphragm": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Discontinuidad del diafragma", EN: "Diaphragm discontinuity"},
			Demand: i18n.Text{
				ES: "La hay si las aberturas pasan del 50 % del área bruta, o si un corte por una abertura o un entrante deja muy poca losa frente a la dimensión total de la planta.",
				EN: "There is one if openings pass 50 % of the gross area, or if a cut through an opening or a recess leaves too little slab against the plan's whole size."},
			Advice: i18n.Text{
				ES: "Reduzca las aberturas o ensanche la losa en su parte angosta. Compruebe además que aún trabaja como diafragma rígido, como supone el análisis.",
				EN: "Make the openings smaller or widen the slab where it is narrow. Also confirm that it still acts as a rigid diaphragm, as the analysis assumes."}},
		"e030.non-parallel": {Topic: TopicIrregularity,
			Title: i18n.Text{ES: "Sistemas no paralelos", EN: "Non-parallel systems"},
			Demand: i18n.Text{
				ES: "Es irregular si los pórticos o muros a 30° o más de los ejes toman el 10 % del cortante de un piso, o más.",
				EN: "It is irregular if frames or walls at 30° or more to the axes take 10 % of a storey's shear, or more."},
			Advice: i18n.Text{ES: "Alinee esos elementos con los ejes, o agregue placas que sí los sigan.", EN: "Line those elements up with the axes, or add walls that follow them."}},
	})
	describeRemarks(remarks{
		"e030.lowersR":     {ES: "Resultado: {term}, con {symbol} = {factor}.", EN: "Outcome: {term}, with {symbol} = {factor}."},
		"e030.wasDeclared": {ES: "Se declaró como {term}.", EN: "It was declared {term}."},
		"e030.declaredMilder": {
			ES: "El modelo muestra algo peor: {detected}.",
			EN: "The model shows something worse: {detected}."},
		"e030.nothingToCompare": {ES: "El edificio no tiene dos pisos que comparar.", EN: "The building has no two storeys to compare."},
		"e030.exemptRooftop": {
			ES: "Si el piso menor es una caja de escalera o un tanque, márquelo como estructura de azotea.",
			EN: "If the smaller storey is a stair head or a tank, mark it as a roof structure."},
		"e030.measuredOnOwnAxes": {
			ES: "Se midió sobre los ejes propios del edificio, girados {axes} respecto de X e Y.",
			EN: "It was measured along the building's own axes, turned {axes} from X and Y."},
		"e030.stiffnessToNext": {ES: "= K / Ksuperior = {K} / {above} = {result}", EN: "= K / Kabove = {K} / {above} = {result}"},
		"e030.stiffnessToThree": {
			ES: "= K / promedio de los tres superiores = {K} / {above} = {result}",
			EN: "= K / mean of the three above = {K} / {above} = {result}"},
		"e030.strengthEstimated": {
			ES: "Las resistencias son una estimación a partir de las secciones (en concreto, 0.53·√f'c·b·d en kgf/cm²), sin refuerzo ni falla por flexión. Solo sirven para comparar pisos. El diseño en Concreto los compara también con su refuerzo, que se usa aquí una vez guardado.",
			EN: "The strengths are an estimate from the sections (in concrete, 0.17·√f'c·b·d in MPa), with no reinforcement and no failure in bending. They serve only to compare storeys. The design on the Concrete page also compares them with its steel, which is used here once it is saved."},
		"e030.strengthDesigned": {
			ES: "Las resistencias salen del refuerzo, según la E.060: Vn en los muros y, en las columnas, el menor entre Vn y el cortante que hace fluir ambos extremos. Lo que no es de concreto armado se estima por su sección.",
			EN: "The strengths come from the reinforcement, by E.060: Vn in walls and, in columns, the lesser of Vn and the shear that makes both ends yield. What is not reinforced concrete is estimated from its section."},
		"e030.strengthsIncomplete": {
			ES: "No se usaron las resistencias dadas, porque faltan las de algún piso.",
			EN: "The given strengths were not used, because some storey has none."},
		"e030.strengthsMilder": {
			ES: "Estas cifras son las del modelo. Con las resistencias que se escribieron, el resultado es: {term}.",
			EN: "These figures are the model's. With the strengths that were typed, the outcome is: {term}."},
		"e030.needsStrengths": {ES: "Necesita la resistencia al corte de cada piso.", EN: "Needs each storey's shear strength."},
		"e030.allContinuous": {
			ES: "Todas las columnas, muros y arriostres continúan en el piso de abajo.",
			EN: "Every column, wall and brace goes on into the storey below."},
		"e030.elementShifted": {
			ES: "Ese elemento no continúa en el piso de abajo, y toma el {share} del cortante del suyo.",
			EN: "That element does not go on into the storey below, and takes {share} of its own storey's shear."},
		"e030.elementTurned": {
			ES: "Esa columna está girada respecto de la de abajo, y toma el {share} del cortante de su piso.",
			EN: "That column is turned from the one below, and takes {share} of its storey's shear."},
		"e030.breaksAddUp":   {ES: "Son {count} elementos así, y suman el {result}.", EN: "There are {count} such elements, which add up to {result}."},
		"e030.torsionStatic": {ES: "Rige el análisis estático, con las derivas y sus signos.", EN: "The static analysis governs, with the drifts and their signs."},
		"e030.torsionCounts": {
			ES: "= Deriva del entrepiso = {drift} > 0.5 · {allowed} = {half}",
			EN: "= The storey's drift = {drift} > 0.5 · {allowed} = {half}"},
		"e030.torsionAlone": {
			ES: "La deriva incluye el 30 % del sismo perpendicular. Δmáx y Δprom son los del sismo principal solo.",
			EN: "The drift includes 30 % of the perpendicular earthquake. Δmax and Δmean are those of the main earthquake alone."},
		"e030.torsionSpectral": {
			ES: "Rige el análisis modal espectral, con las derivas ya combinadas.",
			EN: "The modal spectral analysis governs, with the drifts already combined."},
		"e030.torsionByCode": {
			ES: "Rige el análisis modal con el espectro de la norma: un espectro propio no quita una irregularidad.",
			EN: "The modal analysis under the code's spectrum governs: a custom spectrum lifts no irregularity."},
		"e030.torsionExempt": {
			ES: "No se aplica: la mayor deriva es el {usage} de su límite. La relación llega a {exempt}.",
			EN: "It does not apply: the largest drift is {usage} of its limit. The ratio reaches {exempt}."},
		"e030.torsionSomeExempt": {
			ES: "La relación llega a {exempt} donde la deriva es demasiado pequeña para que cuente.",
			EN: "The ratio reaches {exempt} where the drift is too small for it to count."},
		"e030.torsionByMode": {
			ES: "Si el promedio se forma modo por modo, antes de combinar, la relación llega a {byMode}: el edificio gira más de lo que muestra el criterio habitual. No cambia Ip.",
			EN: "If the mean is formed mode by mode, before combining, the ratio reaches {byMode}: the building twists more than the usual criterion shows. It does not change Ip."},
		"e030.cornerSizes": symbols("= X: {a} / {A} = {a/A}\n= Y: {b} / {B} = {b/B}"),
		"e030.noCorner":    {ES: "Ninguna planta tiene esquinas entrantes.", EN: "No floor has a re-entrant corner."},
		"e030.needsSlabs":  {ES: "Necesita losas que den la forma de la planta.", EN: "Needs slabs that give the floor's shape."},
		"e030.openArea": {
			ES: "= Aberturas: {open} / {gross} = {openShare} (máximo 50 %)",
			EN: "= Openings: {open} / {gross} = {openShare} (at most 50 %)"},
		"e030.netSection": {
			ES: "= Sección neta: {net} / {whole} = {netShare} (mínimo {leastNet})",
			EN: "= Net section: {net} / {whole} = {netShare} (at least {leastNet})"},
		"e030.abruptChanges": {
			ES: "El modelo no ve los cambios bruscos de espesor o de nivel de la losa. Si los hay, declare la irregularidad.",
			EN: "The model cannot see abrupt changes in the slab's thickness or level. If there are any, declare the irregularity."},
		"e030.allParallel": {ES: "Ningún pórtico o muro se aparta 30° de los ejes.", EN: "No frame or wall is 30° off the axes."},
		"e030.obliquePlanes": {
			ES: "Hay pórticos o muros a {angle} de los ejes. Toman el {result} del cortante de ese piso.",
			EN: "There are frames or walls at {angle} to the axes. They take {result} of that storey's shear."},
	})
}
