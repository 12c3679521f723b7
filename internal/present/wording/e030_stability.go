package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	parts["frame"] = i18n.Text{ES: "pórtico", EN: "frame"}
	parts["core"] = i18n.Text{ES: "núcleo de muros", EN: "core of walls"}
	describeRules(rules{
		"e030.redundancy": {Topic: TopicStability,
			Title: i18n.Text{ES: "Redundancia", EN: "Redundancy"},
			Demand: i18n.Text{
				ES: "Un muro o pórtico que toma el 30 % del cortante de un entrepiso, o más, se diseña para el 125 % de esa fuerza.\nCon las fuerzas estáticas, el más cargado toma el {result}.",
				EN: "A wall or frame that takes 30 % of a storey's shear, or more, is designed for 125 % of that force.\nUnder the static forces, the most loaded one takes {result}."},
			Advice: i18n.Text{
				ES: "Diseñe esos elementos para 1.25 veces su fuerza sísmica, o agregue líneas resistentes en esa dirección.",
				EN: "Design those elements for 1.25 times their seismic force, or add lines of resistance in that direction."}},
		"e030.overturning": {Topic: TopicStability,
			Title: i18n.Text{ES: "Volteo", EN: "Overturning"},
			Demand: i18n.Text{
				ES: "El factor de seguridad al volteo debe ser al menos 1.2. Resiste el peso sísmico, sin el de la cimentación; vuelca el momento del análisis modal, ya escalado.",
				EN: "The safety factor against overturning must be at least 1.2. The seismic weight resists, without the foundation's; the modal analysis's moment, already scaled, overturns."},
			Formula: i18n.Text{ES: "FS = P·brazo / Mv = {P} · {arm} / {M} = {result}", EN: "FS = P·arm / Mo = {P} · {arm} / {M} = {result}"},
			Advice: i18n.Text{
				ES: "Ensanche la base en esa dirección. Si la cimentación sobresale del edificio, escriba sus medidas en la página Suelo.",
				EN: "Widen the base in that direction. If the foundation reaches beyond the building, type its size on the Soil page."}},
		"e030.setback": {Topic: TopicStability,
			Title: i18n.Text{ES: "Retiro del límite de propiedad", EN: "Setback from the property line"},
			Demand: i18n.Text{
				ES: "El edificio debe retirarse del lote vecino al menos 2/3 de su desplazamiento máximo D, y al menos s/2.",
				EN: "The building must stand back from the next lot by at least 2/3 of its largest displacement D, and at least s/2."},
			Advice: i18n.Text{
				ES: "Retire el edificio hasta {limit}; si rige el desplazamiento, también ayuda rigidizarlo.",
				EN: "Move the building back to {limit}; if the displacement governs, stiffening it helps too."}},
		"e030.gap": {Topic: TopicStability,
			Title: i18n.Text{ES: "Junta con el edificio vecino", EN: "Joint with the next building"},
			Demand: i18n.Text{
				ES: "A la altura del más bajo, dos edificios deben distar al menos s, y al menos 2/3 de la suma de sus desplazamientos máximos.",
				EN: "At the height of the lower one, two buildings must be at least s apart, and at least 2/3 of the sum of their largest displacements."},
			Advice: i18n.Text{ES: "Abra la junta hasta {limit}.", EN: "Widen the joint to {limit}."}},
		"e030.vertical": {Topic: TopicStability,
			Title: i18n.Text{ES: "Sismo vertical", EN: "Vertical earthquake"},
			Demand: i18n.Text{
				ES: "Es una fracción del peso, que actúa junto con el sismo horizontal en columnas y muros, luces grandes, voladizos y elementos pretensados.",
				EN: "It is a share of the weight, which acts with the horizontal earthquake on columns and walls, long spans, cantilevers and prestressed members."},
			Formula: symbols("2/3·Z·U·S = 2/3 · {Z} · {U} · {S} = {result}\nFv = 2/3·Z·U·S · {P} = {F}")},
		"e030.nonStructural": {Topic: TopicStability,
			Title: i18n.Text{ES: "Fuerza en elementos no estructurales", EN: "Force on non-structural elements"},
			Demand: i18n.Text{
				ES: "Un elemento de peso Pe se diseña para (a/g)·C1·Pe, y al menos 0.5·Z·U·S·Pe. La aceleración a es la de su piso en el análisis modal, ya escalada, en la peor dirección.",
				EN: "An element of weight Pe is designed for (a/g)·C1·Pe, and at least 0.5·Z·U·S·Pe. The acceleration a is its floor's in the modal analysis, already scaled, in the worse direction."},
			Formula: symbols("0.5·Z·U·S = 0.5 · {Z} · {U} · {S} = {least}")},
	})
	describeRemarks(remarks{
		"e030.designFor125": {
			ES: "Entrepisos con algún elemento así: {storeys}. Las fuerzas del análisis no incluyen ese 25 %; la página Concreto sí lo aplica.",
			EN: "Storeys with such an element: {storeys}. The analysis's forces do not include that 25 %; the Concrete page applies it."},
		"e030.basementsExempt": {
			ES: "No cuentan los sótanos encerrados por muros de contención, que son la base del edificio.",
			EN: "Basements that retaining walls enclose do not count: they are the building's base."},
		"e030.edgeOfMembers": {
			ES: "El brazo llega a la cara exterior de las columnas y muros de la base: una cimentación más ancha da más.",
			EN: "The arm reaches the outer face of the columns and walls at the base: a wider foundation gives more."},
		"e030.edgeOfFoundation": {ES: "El brazo llega al borde más cercano de la cimentación.", EN: "The arm reaches the foundation's nearer edge."},
		"e030.needsNeighbours": {
			ES: "Necesita la distancia al límite de propiedad, que debe ser al menos {least}.",
			EN: "Needs the distance to the property line, which must be at least {least}."},
		"e030.standsAlone": {
			ES: "Se declaró que no hay más vecinos. Este sería el retiro si los hubiera.",
			EN: "It was declared that there are no other neighbours. This would be the setback if there were."},
		"e030.jointOf2018": {ES: "= s = máx(0.006·h; 3 cm) = máx(0.006 · {h}; 3 cm) = {s}", EN: "= s = max(0.006·h; 3 cm) = max(0.006 · {h}; 3 cm) = {s}"},
		"e030.jointOf2026": {
			ES: "= s = máx(0.02·Z·S·h; 3 cm) = máx(0.02 · {Z} · {S} · {h}; 3 cm) = {s}",
			EN: "= s = max(0.02·Z·S·h; 3 cm) = max(0.02 · {Z} · {S} · {h}; 3 cm) = {s}"},
		"e030.setbackWorking": {
			ES: "= máx(2/3·D; s/2) = máx(2/3 · {D}; {s} / 2) = {least}",
			EN: "= max(2/3·D; s/2) = max(2/3 · {D}; {s} / 2) = {least}"},
		"e030.gapWorking": {
			ES: "= máx(2/3·(D + Dvecino); s) = máx(2/3 · ({D} + {Dn}); {s}) = {bySway}",
			EN: "= max(2/3·(D + Dneighbour); s) = max(2/3 · ({D} + {Dn}); {s}) = {bySway}"},
		"e030.neighbourLacksJoint": {
			ES: "El vecino no dejó su media junta, así que la separación debe cubrir además la s/2 de cada edificio: {ownHalf} + {itsHalf}.",
			EN: "The neighbour did not leave its half of the joint, so the gap must also cover each building's s/2: {ownHalf} + {itsHalf}."},
		"e030.needsDisplacement": {
			ES: "Necesita el desplazamiento máximo del vecino. Lo demás se cumple.",
			EN: "Needs the neighbour's largest displacement. The rest is met."},
		"e030.attachmentsGeneral": {
			ES: "Esta es la mayor aceleración de un piso. C1 vale 3 en lo que puede caer fuera y en la azotea, 2 en tabiques y 1.5 en equipos rígidos. Agregue sus elementos en Sitio y norma para obtener sus fuerzas.",
			EN: "This is the largest acceleration of a floor. C1 is 3 for what may fall outside and on the roof, 2 for partitions and 1.5 for rigid equipment. Add your elements in Site and code to get their forces."},
		"e030.attachmentOnFloor": {
			ES: "= F = máx({a} · {C1}; {least}) · {Pe} = {result}\n= Fvertical = 2/3·F = {Fv}",
			EN: "= F = max({a} · {C1}; {least}) · {Pe} = {result}\n= Fvertical = 2/3·F = {Fv}"},
		"e030.attachmentOnGround": {
			ES: "Los cercos, y lo que está en la base o debajo, toman el mínimo.\n= F = {least} · {Pe} = {result}\n= Fvertical = 2/3·F = {Fv}",
			EN: "Fences, and what stands at or below the base, take the least value.\n= F = {least} · {Pe} = {result}\n= Fvertical = 2/3·F = {Fv}"},
		"e030.needsItsStorey": {ES: "Necesita un piso que exista: el suyo se quitó o cambió de nombre.", EN: "Needs a storey that exists: its own was removed or renamed."},
	})
}
