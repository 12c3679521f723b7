package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	explain(causes{
		"e030.looksLikePendulum": {
			ES: "en {0} la estructura parece un péndulo invertido, y se analizó con R0 = {1}. Si lo es, elija ese sistema en Sitio y norma: su R0 es 2.5.",
			EN: "along {0} the structure looks like an inverted pendulum, and was analysed with R0 = {1}. If it is one, choose that system in Site and code: its R0 is 2.5."},
	})
	nameTerms(terms{
		"rc-frame":             {ES: "pórticos de concreto", EN: "concrete frames"},
		"rc-dual":              {ES: "dual de concreto", EN: "concrete dual"},
		"rc-walls":             {ES: "muros de concreto", EN: "concrete walls"},
		"rc-limited-ductility": {ES: "muros de ductilidad limitada", EN: "limited-ductility walls"},
		"masonry":              {ES: "albañilería", EN: "masonry"},
		"steel-smf":            {ES: "acero SMF", EN: "steel SMF"},
		"steel-imf":            {ES: "acero IMF", EN: "steel IMF"},
		"steel-omf":            {ES: "acero OMF", EN: "steel OMF"},
		"steel-scbf":           {ES: "acero SCBF", EN: "steel SCBF"},
		"steel-ocbf":           {ES: "acero OCBF", EN: "steel OCBF"},
		"steel-ebf":            {ES: "acero EBF", EN: "steel EBF"},
		"timber":               {ES: "madera", EN: "timber"},
		"inverted-pendulum":    {ES: "péndulo invertido", EN: "inverted pendulum"},
		"allowed":              {ES: "permitido", EN: "allowed"},
		"not-allowed":          {ES: "no permitido", EN: "not allowed"},
	})
	describeRules(rules{
		"e030.system": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Sistema estructural", EN: "Structural system"},
			Demand: i18n.Text{
				ES: "En concreto, lo fija la parte del cortante basal que toman los muros: pórticos hasta 20 %, muros desde 70 %, y dual entre ambos. Con varios sistemas en una dirección rige el menor R0.",
				EN: "In concrete, the walls' share of the base shear sets it: frames up to 20 %, walls from 70 %, and dual in between. With several systems in one direction the least R0 governs."},
			Formula: symbols("R0 = {R0} ({term})")},
		"e030.pendulum": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Posible péndulo invertido", EN: "Possible inverted pendulum"},
			Demand: i18n.Text{
				ES: "Los R0 de la tabla no valen para un péndulo invertido, y este análisis usa R0 = {R0}. La norma no lo define, así que lo decide el proyectista; mientras tanto, el resultado queda incompleto.",
				EN: "The table's R0 do not hold for an inverted pendulum, and this analysis uses R0 = {R0}. The code does not define one, so the designer decides; until then the verdict is incomplete."},
			Advice: i18n.Text{
				ES: "Si lo es, elija «péndulo invertido» en Sitio y norma, con R0 = 2.5. Si debía ser un pórtico, una las columnas con vigas en esa dirección: las losas no cuentan como tales.",
				EN: "If it is one, choose “inverted pendulum” in Site and code, with R0 = 2.5. If it was meant as a frame, join the columns with beams in that direction: slabs do not count as such."}},
		"e030.reduction": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Coeficiente de reducción R", EN: "Reduction factor R"},
			Demand: i18n.Text{
				ES: "Ia e Ip son, cada uno, el menor factor hallado en cualquiera de las dos direcciones. El análisis se repite hasta que el sistema y los factores que supone son los que encuentra.",
				EN: "Ia and Ip are each the least factor found in either direction. The analysis is repeated until the system and the factors that it assumes are those that it finds."},
			Formula: symbols("R = R0·Ia·Ip = {R0} · {Ia} · {Ip} = {result}")},
		"e030.allowedSystem": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Sistema según categoría y zona", EN: "System by category and zone"},
			Advice: i18n.Text{
				ES: "Use uno de los sistemas admitidos. En concreto, agregue placas hasta que tomen más del 20 % del cortante basal en cada dirección. El aislamiento sísmico (E.031) queda fuera de este programa.",
				EN: "Use one of the allowed systems. In concrete, add walls until they take more than 20 % of the base shear in each direction. Base isolation (E.031) is beyond this program."}},
		"e030.restrictions": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Irregularidad según categoría y zona", EN: "Irregularity by category and zone"},
			Advice: i18n.Text{
				ES: "Hay que quitar la irregularidad: bajar R no basta. Abra su verificación para ver dónde está, o divida el edificio en bloques regulares con juntas sísmicas.",
				EN: "The irregularity must go: lowering R is not enough. Open its check to see where it is, or split the building into regular blocks with seismic joints."}},
		"e030.transfer": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Sistemas de transferencia", EN: "Transfer systems"},
			Demand: i18n.Text{
				ES: "En las zonas 4, 3 y 2, las columnas y muros que no llegan a la cimentación no deben llevar más del 25 % de la carga de gravedad ni de la sísmica de un piso. El último entrepiso queda exento.",
				EN: "In zones 4, 3 and 2, columns and walls that do not reach the foundation may carry no more than 25 % of a storey's gravity or seismic load. The top storey is exempt."},
			Advice: i18n.Text{ES: "Lleve esas columnas y muros hasta la cimentación.", EN: "Take those columns and walls down to the foundation."}},
		"e030.thinWallStoreys": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Ductilidad limitada: número de pisos", EN: "Limited ductility: number of storeys"},
			Demand: i18n.Text{
				ES: "Con muros de ductilidad limitada se construyen como máximo {limit} pisos. No se cuentan los sótanos ni las estructuras de azotea.",
				EN: "Limited-ductility walls may reach {limit} storeys at most. Basements and roof structures are not counted."},
			Advice: i18n.Text{
				ES: "Quite pisos, o use muros dúctiles de 15 cm o más, con extremos confinados.",
				EN: "Remove storeys, or use ductile walls of 15 cm or more, with confined ends."}},
		"e030.masonryHeight": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Albañilería: altura", EN: "Masonry: height"},
			Demand: i18n.Text{
				ES: "El método de la E.070 para la albañilería confinada llega a 5 pisos o 15 m.",
				EN: "E.070's method for confined masonry reaches 5 storeys or 15 m."},
			Advice: i18n.Text{
				ES: "Quite pisos o use muros de concreto. Si es albañilería armada, dígalo en la justificación.",
				EN: "Remove storeys or use concrete walls. If it is reinforced masonry, say so in the reason."}},
		"e030.thinWallDensity": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Ductilidad limitada: densidad de muros", EN: "Limited ductility: wall density"},
			Demand: i18n.Text{
				ES: "En cada piso, los muros de concreto deben ocupar más del 2.5 % de la planta. Se suman las dos direcciones.",
				EN: "In every storey, concrete walls must cover more than 2.5 % of the floor. Both directions are added up."},
			Formula: symbols("Σ L·t / A = {walls} / {floor} = {result}"),
			Advice:  i18n.Text{ES: "Agregue muros o engruéselos.", EN: "Add walls or thicken them."}},
		"e030.thinWallThickness": {Topic: TopicSystem,
			Title:  i18n.Text{ES: "Ductilidad limitada: espesor", EN: "Limited ductility: thickness"},
			Demand: i18n.Text{ES: "Ningún muro debe tener menos de 10 cm.", EN: "No wall may be thinner than 10 cm."},
			Advice: i18n.Text{ES: "Engruese ese muro.", EN: "Thicken that wall."}},
	})
	describeRemarks(remarks{
		"e030.needsPlans": {
			ES: "Necesita plantas con columnas y muros: un modelo por pisos no las tiene.",
			EN: "Needs plans with columns and walls: a storey model has none."},
		"e030.wasGiven": {ES: "Es un dato; no se dedujo del modelo.", EN: "This is an input; it was not taken from the model."},
		"e030.systemByWalls": {
			ES: "Con las fuerzas estáticas, los muros de concreto y sus columnas de borde toman el {share} del cortante basal.",
			EN: "Under the static forces, the concrete walls and their boundary columns take {share} of the base shear."},
		"e030.systemByMaterial": {
			ES: "Los elementos que no son de concreto toman el {share} del cortante de ese piso. Desde el 10 % cuentan como un sistema.",
			EN: "Members that are not concrete take {share} of that storey's shear. From 10 % they count as a system."},
		"e030.systemThinWalls": {
			ES: "Los muros de menos de 15 cm, que la E.060 solo admite como de ductilidad limitada, toman el {share} del cortante de ese piso. Desde el 10 % cuentan como un sistema.",
			EN: "Walls thinner than 15 cm, which E.060 allows only as limited-ductility walls, take {share} of that storey's shear. From 10 % they count as a system."},
		"e030.steelAssumed": {
			ES: "El modelo no dice cuán dúctil es el acero, y se supuso ordinario. Elija el sistema en Sitio y norma.",
			EN: "The model does not tell how ductile the steel is, so it was taken as ordinary. Choose the system in Site and code."},
		"e030.needsSystemChoice": {
			ES: "Necesita que elija el sistema: un modelo por pisos no lo muestra, y se supusieron muros.",
			EN: "Needs you to choose the system: a storey model does not show it, and walls were assumed."},
		"e030.systemUnverified": {ES: "Un modelo por pisos no permite comprobarlo.", EN: "A storey model cannot confirm it."},
		"e030.systemDiffers":    {ES: "El modelo corresponde a otro sistema: {detected}.", EN: "The model is of another system: {detected}."},
		"e030.systemMilder": {
			ES: "Ese sistema tiene R0 = {detectedR0}, así que las fuerzas de este análisis son menores que las de la norma.",
			EN: "That system has R0 = {detectedR0}, so this analysis has smaller forces than the code's."},
		"e030.systemLooser": {
			ES: "Ese sistema tiene un límite de deriva de {detectedLimit}, menor que el que usa este análisis.",
			EN: "That system has a drift limit of {detectedLimit}, below the one that this analysis uses."},
		"e030.modelShowsForbidden": {
			ES: "Aunque se declaró otra cosa, el modelo incumple por: {waived}.",
			EN: "Though otherwise was declared, the model breaks the rule by: {waived}."},
		"e030.masonryMethod": {ES: "Pisos: {n}. Altura: {hn}.", EN: "Storeys: {n}. Height: {hn}."},
		"e030.onCantilevers": {
			ES: "Las columnas trabajan en voladizo: su propia flexión resiste el {bending} del momento de volteo.",
			EN: "The columns act as cantilevers: their own bending resists {bending} of the overturning moment."},
		"e030.topHeavy": {
			ES: "El {top} del peso está en el tercio superior de una estructura de {height} de alto, con {width} entre los ejes de sus apoyos extremos.",
			EN: "{top} of the weight is in the upper third of a structure {height} high, with {width} between the centre lines of its outermost supports."},
		"e030.pendulumNotIn2018": {
			ES: "La edición 2018 excluye el péndulo invertido de su tabla 7 y no le da un R0. El 2.5 es el de la edición 2026 (22.3).",
			EN: "The 2018 edition excludes the inverted pendulum from its table 7 and gives it no R0. The 2.5 is the 2026 edition's (22.3)."},
		"e030.dualFrames": {
			ES: "En un sistema dual, la E.060 (21.1) pide diseñar los pórticos para al menos el 25 % del cortante basal.",
			EN: "In a dual system, E.060 (21.1) asks for the frames to be designed for at least 25 % of the base shear."},
		"e030.factorsGiven": {
			ES: "Se fijó Ia o Ip. Las irregularidades dan Ia = {foundIa} e Ip = {foundIp}.",
			EN: "Ia or Ip was overridden. The irregularities give Ia = {foundIa} and Ip = {foundIp}."},
		"e030.factorsMilder": {
			ES: "Los factores usados son más benignos que los de las irregularidades (Ia = {foundIa}, Ip = {foundIp}), así que las fuerzas son menores que las de la norma, y pueden serlo las derivas.",
			EN: "The factors in use are milder than the irregularities' (Ia = {foundIa}, Ip = {foundIp}), so the forces are smaller than the code's, and the drifts may be."},
		"e030.factorsIncomplete": {
			ES: "Las irregularidades que quedaron sin verificar se tomaron como ausentes.",
			EN: "The irregularities that were not checked were taken as absent."},
		"e030.didNotSettle": {
			ES: "El sistema o los factores alternan de un análisis al siguiente. Se tomó el lado seguro: los menores R0, Ia e Ip que aparecieron.",
			EN: "The system or the factors alternate from one analysis to the next. The safe side was taken: the least R0, Ia and Ip that came up."},
		"e030.anySystem": {
			ES: "La categoría {category} en la zona {zone} admite cualquier sistema.",
			EN: "Category {category} in zone {zone} allows any system."},
		"e030.anyWithLightRoof": {
			ES: "Se declaró una cobertura liviana, con la que se admite cualquier sistema.",
			EN: "A light roof was declared, with which any system is allowed."},
		"e030.isolationRequired": {
			ES: "Un edificio nuevo de categoría A1 en la zona {zone} lleva aislamiento sísmico en la base, y este modelo no lo tiene.",
			EN: "A new building of category A1 in zone {zone} must be base-isolated, and this model is not."},
		"e030.systemsListed": {
			ES: "La categoría {category} en la zona {zone} solo admite: {allowed}.\nEste edificio usa {x} en X y {y} en Y.",
			EN: "Category {category} in zone {zone} allows only: {allowed}.\nThis building uses {x} along X and {y} along Y."},
		"e030.modelShowsSystem": {
			ES: "Aunque se eligió otro, el modelo corresponde a un sistema que no se admite: {detected}.",
			EN: "Though another was chosen, the model is of a system that is not allowed: {detected}."},
		"e030.needsSystem": {ES: "Necesita que elija el sistema estructural.", EN: "Needs you to choose the structural system."},
		"e030.allowsAll": {
			ES: "La categoría {category} en la zona {zone} no tiene restricciones.",
			EN: "Category {category} in zone {zone} has no restrictions."},
		"e030.allowsAllIfLow": {
			ES: "La categoría C en la zona 2 no tiene restricciones hasta 2 pisos u 8 m de altura.",
			EN: "Category C in zone 2 has no restrictions up to 2 storeys or 8 m of height."},
		"e030.forbidsExtreme": {
			ES: "La categoría {category} en la zona {zone} no admite irregularidades extremas.",
			EN: "Category {category} in zone {zone} allows no extreme irregularity."},
		"e030.forbidsAll": {
			ES: "La categoría {category} en la zona {zone} no admite ninguna irregularidad.",
			EN: "Category {category} in zone {zone} allows no irregularity at all."},
		"e030.hasForbidden": {ES: "Este edificio incumple por: {found}.", EN: "This building breaks the rule by: {found}."},
		"e030.factorImplies": {
			ES: "Los factores que se fijaron (Ia = {Ia}, Ip = {Ip}) corresponden a una irregularidad que no se admite.",
			EN: "The factors that were set (Ia = {Ia}, Ip = {Ip}) stand for an irregularity that is not allowed."},
		"e030.passesByDeclaring": {
			ES: "Solo se admite porque se rebajó lo que el modelo muestra: {waived}.",
			EN: "It is allowed only because what the model shows was played down: {waived}."},
		"e030.needsIrregularities": {ES: "Necesita que declare: {unknown}.", EN: "Needs you to declare: {unknown}."},
		"e030.noTransfer": {
			ES: "Bajo el último entrepiso, todas las columnas y muros llegan a la cimentación.",
			EN: "Below the top storey, every column and wall reaches the foundation."},
		"e030.transferShares": {
			ES: "Elementos de ese piso que no llegan a la cimentación: {count}. Llevan el {gravity} de la carga de gravedad, el {x} del cortante en X y el {y} del cortante en Y.",
			EN: "Members of that storey that do not reach the foundation: {count}. They carry {gravity} of the gravity load, {x} of the shear along X and {y} of the shear along Y."},
	})
}
