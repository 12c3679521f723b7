package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	explain(causes{
		"asce7.drawnAskew": {
			ES: "el edificio está dibujado con un giro de {0}. Las verificaciones siguen sus ejes propios; las tablas y los gráficos, X e Y.",
			EN: "the building is drawn turned by {0}. The checks follow its own axes; the tables and charts follow X and Y."},
		"asce7.isPendulum": {
			ES: "el sistema en {0} es un péndulo invertido, que aquí no está entre los de ASCE 7-16. Use la E.030.",
			EN: "the system along {0} is an inverted pendulum, which is not among ASCE 7-16's systems here. Use E.030."},
		"asce7.looksLikePendulum": {
			ES: "en {0} la estructura parece un péndulo invertido o de columnas en voladizo. Si lo es, el R de este análisis es demasiado alto.",
			EN: "along {0} the structure looks like an inverted pendulum or cantilever columns. If it is, the R of this analysis is too high."},
		"asce7.notConcrete": {
			ES: "el sistema en {0} no es de concreto, y de ASCE 7-16 solo están los de concreto. Use la E.030, o elija usted el sistema de ASCE 7.",
			EN: "the system along {0} is not of concrete, and only ASCE 7-16's concrete systems are covered. Use E.030, or choose the ASCE 7 system yourself."},
	})
	nameTerms(terms{
		"special-frame":          {ES: "pórticos especiales", EN: "special moment frames"},
		"intermediate-frame":     {ES: "pórticos intermedios", EN: "intermediate moment frames"},
		"ordinary-frame":         {ES: "pórticos ordinarios", EN: "ordinary moment frames"},
		"special-walls":          {ES: "muros especiales", EN: "special walls"},
		"ordinary-walls":         {ES: "muros ordinarios", EN: "ordinary walls"},
		"special-bearing-walls":  {ES: "muros portantes especiales", EN: "special bearing walls"},
		"ordinary-bearing-walls": {ES: "muros portantes ordinarios", EN: "ordinary bearing walls"},
		"dual-special-walls":     {ES: "dual con muros especiales", EN: "dual with special walls"},
		"dual-ordinary-walls":    {ES: "dual con muros ordinarios", EN: "dual with ordinary walls"},
	})
	describeRules(rules{
		"asce7.system": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Sistema de {system}", EN: "System of {system}"},
			Demand: i18n.Text{
				ES: "Este sistema se admite hasta la categoría de diseño {upTo}; la del edificio es {category}.",
				EN: "This system is allowed up to design category {upTo}; the building's is {category}."},
			Formula: symbols("R = {R}; Ω0 = {Omega0}; Cd = {Cd}"),
			Advice: i18n.Text{
				ES: "Elija en Sitio y norma un sistema que corresponda al edificio y a su categoría.",
				EN: "Under Site and code, choose a system that suits the building and its category."}},
		"asce7.pendulum": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Posible péndulo invertido", EN: "Possible inverted pendulum"},
			Demand: i18n.Text{
				ES: "Las columnas en voladizo y los péndulos invertidos tienen reglas propias y un R mucho menor, que aquí no se aplican. Este análisis usa R = {R}.",
				EN: "Cantilever columns and inverted pendulums have rules of their own and a far lower R, which are not applied here. This analysis uses R = {R}."},
			Advice: i18n.Text{
				ES: "Si lo es, no diseñe con estas fuerzas. Si debía ser un pórtico, una las columnas con vigas en esa dirección.",
				EN: "If it is one, do not design with these forces. If it was meant as a frame, join the columns with beams in that direction."}},
		"asce7.dualFrames": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Pórticos del sistema dual", EN: "Frames of the dual system"},
			Demand: i18n.Text{
				ES: "Los pórticos deben resistir por sí solos el 25 % de las fuerzas.",
				EN: "The frames must resist 25 % of the forces on their own."}},
		"asce7.height": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Altura con solo muros", EN: "Height on walls alone"},
			Demand: i18n.Text{
				ES: "Los muros sin sistema dual llegan a 48.8 m en las categorías D y E, y a 30.5 m en la F. No se aplica el aumento de 12.2.5.4.",
				EN: "Walls without a dual system reach 48.8 m in categories D and E, and 30.5 m in F. The increase of 12.2.5.4 is not applied."},
			Advice: i18n.Text{ES: "Use un sistema dual, con pórticos especiales.", EN: "Use a dual system, with special moment frames."}},
		"asce7.restrictions": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Irregularidad según la categoría", EN: "Irregularity by category"},
			Demand: i18n.Text{
				ES: "E y F prohíben la torsión extrema (H1b), el piso blando extremo (V1b) y el piso débil (V5a, V5b). D prohíbe el piso débil extremo (V5b), y B y C también, sobre dos pisos o 9 m.\nLa categoría es {category}.\nTipos hallados: {found}.\nProhibidos: {banned}.",
				EN: "E and F forbid extreme torsion (H1b), an extremely soft storey (V1b) and a weak one (V5a, V5b). D forbids an extremely weak storey (V5b), and so do B and C above two storeys or 9 m.\nThe category is {category}.\nTypes found: {found}.\nForbidden: {banned}."},
			Advice: i18n.Text{ES: "Corrija esa irregularidad: su verificación dice dónde está.", EN: "Remove that irregularity: its own check says where it is."}},
		"asce7.redundancy": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Redundancia ρ", EN: "Redundancy ρ"},
			Demand: i18n.Text{
				ES: "ρ es 1.3 en las categorías D a F, salvo que se cumpla 12.3.4.2. Entra en las combinaciones, no en los cortantes ni en las derivas.",
				EN: "ρ is 1.3 in categories D to F, unless 12.3.4.2 is met. It enters the combinations, not the shears or the drifts."}},
	})
	describeRemarks(remarks{
		"asce7.wallShare":      {ES: "Los muros toman el {walls} del cortante basal.", EN: "The walls take {walls} of the base shear."},
		"asce7.systemFromE030": {ES: "Es el equivalente del sistema que se eligió para la E.030.", EN: "It is the counterpart of the system chosen under E.030."},
		"asce7.systemDetected": {
			ES: "Se eligió con los límites de la E.030 (20 % y 70 %), suponiendo detallado especial.",
			EN: "It was chosen with E.030's limits (20 % and 70 %), assuming special detailing."},
		"asce7.systemAssumed": {ES: "Un modelo de pisos no muestra su sistema: se supuso.", EN: "A storey model does not show its system: it was assumed."},
		"asce7.otherMaterials": {
			ES: "Parte del cortante lo toman elementos que no son de concreto, cuyo R puede ser menor.",
			EN: "Part of the shear goes to members that are not of concrete, whose R may be lower."},
		"asce7.framesWithWalls": {
			ES: "Con este R, los pórticos deben resistir solos toda la fuerza. Si cuenta con los muros, elija un sistema dual o de muros (12.2.3).",
			EN: "With this R, the frames must resist the whole force alone. If you count on the walls, choose a dual or a wall system (12.2.3)."},
		"asce7.wallLoad": {
			ES: "Llevan el {wallLoad} de la carga de gravedad; con más de la mitad son muros portantes (11.2).",
			EN: "They carry {wallLoad} of the gravity load; with over half they are bearing walls (11.2)."},
		"asce7.systemMilder": {
			ES: "El modelo muestra un sistema de {shown}, con R = {shownR}.",
			EN: "The model shows a system of {shown}, with R = {shownR}."},
		"asce7.needsFramesAlone": {
			ES: "Necesita un análisis de los pórticos solos, que aquí no se hace.",
			EN: "Needs an analysis of the frames alone, which is not made here."},
		"asce7.notRedundant": {
			ES: "Se declaró que cumple 12.3.4.2, pero un solo muro, más alto que largo, toma el {share} del cortante del piso. La tabla 12.3-3 admite perder el 33 %.",
			EN: "It was declared that it meets 12.3.4.2, but a single wall, higher than it is long, takes {share} of the storey's shear. Table 12.3-3 allows the loss of 33 %."},
		"asce7.collectors": {
			ES: "Aumente un 25 % las fuerzas de colectores y conexiones del diafragma (12.3.3.4).",
			EN: "Raise the forces in collectors and diaphragm connections by 25 % (12.3.3.4)."},
		"asce7.rhoByTorsion": {ES: "Con torsión extrema, ρ es siempre 1.3.", EN: "With extreme torsion, ρ is always 1.3."},
		"asce7.rhoDeclared":  {ES: "Se declaró que cumple 12.3.4.2; no se verifica.", EN: "It was declared that it meets 12.3.4.2; this is not checked."},
		"asce7.rhoAssumed": {
			ES: "No se verifica 12.3.4.2. Si el edificio la cumple, márquelo en Sitio y norma.",
			EN: "12.3.4.2 is not checked. If the building meets it, say so under Site and code."},
	})
}
