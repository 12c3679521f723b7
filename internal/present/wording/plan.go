package wording

import "github.com/deriva-sismo/deriva/core/model"

func init() {
	explain(causes{
		model.NoStoreys: {ES: "el edificio no tiene pisos. Agregue al menos uno.", EN: "the building has no storeys. Add at least one."},
		model.UnknownPlan: {
			ES: "no existe la planta «{0}». Elija una de las plantas del proyecto.",
			EN: "there is no plan named “{0}”. Choose one of the project's plans."},
		model.MissingPlan: {ES: "no tiene planta. Asígnele una.", EN: "it has no plan. Give it one."},
		model.UnusedKeys: {
			ES: "el peso y la rigidez escritos no se usan, porque se calculan de su planta. Bórrelos.",
			EN: "the typed weight and stiffness are not used, as they are computed from its plan. Delete them."},
		model.UnknownMaterial: {
			ES: "no existe el material «{0}». Créelo o elija otro.",
			EN: "there is no material named “{0}”. Create it or choose another."},
		model.UnusualModulus: {
			ES: "el módulo de elasticidad, {0}, está fuera de lo usual ({1} a {2}). Revise sus unidades.",
			EN: "the modulus of elasticity, {0}, is outside the usual range ({1} to {2}). Check its units."},
		model.UnknownSection: {
			ES: "no existe la sección «{0}». Créela o elija otra.",
			EN: "there is no section named “{0}”. Create it or choose another."},
		model.ZeroLength: {
			ES: "sus dos extremos coinciden. Mueva uno o borre el elemento.",
			EN: "its two ends are at the same point. Move one, or delete the member."},
		model.Duplicate: {
			ES: "se superpone con el elemento n.º {0} del mismo tipo. Borre o acorte uno de los dos.",
			EN: "it lies on top of member no. {0} of the same kind. Delete or shorten one of the two."},
		model.BadOutline: {
			ES: "su contorno se cruza o no encierra área. Dé al menos tres esquinas, en orden.",
			EN: "its outline crosses itself or encloses no area. Give at least three corners, in order."},
		model.SlabsOverlap: {
			ES: "se superpone en {1} con la losa n.º {0}, y su carga contaría dos veces. Recorte una de las dos.",
			EN: "it overlaps slab no. {0} by {1}, so its load would count twice. Trim one of the two."},
		model.TooWide: {
			ES: "está a más de {0} del resto del edificio. Revise sus coordenadas, que van en metros.",
			EN: "it is more than {0} from the rest of the building. Check its coordinates, which are in metres."},
		model.TooManyMembers: {
			ES: "el edificio tiene {0} elementos, y se admiten hasta {1}. Analice cada bloque por separado, o quite vigas secundarias.",
			EN: "the building has {0} members, and the limit is {1}. Analyse each block on its own, or leave secondary beams out."},
		model.PlanTooLarge: {
			ES: "tiene {0} elementos y losas, y se admiten hasta {1}. Analice cada bloque por separado.",
			EN: "it has {0} members and slabs, and the limit is {1}. Analyse each block on its own."},
		model.TooMuchWall: {
			ES: "las placas suman {0}, y se admiten hasta {1}. Revise sus medidas, o analice cada bloque por separado.",
			EN: "the walls add up to {0}, and the limit is {1}. Check their sizes, or analyse each block on its own."},
		model.TooManyCorners: {
			ES: "su contorno tiene {0} esquinas, y se admiten hasta {1}. Simplifíquelo.",
			EN: "its outline has {0} corners, and the limit is {1}. Simplify it."},
		model.IdleOpening: {
			ES: "no corta ninguna losa, así que no tiene efecto. Muévala o bórrela.",
			EN: "it cuts no slab, so it has no effect. Move it or delete it."},
	})
	nameKeys(keyNames{
		"storeys":   {ES: "el número de pisos", EN: "the number of storeys"},
		"materials": {ES: "el número de materiales", EN: "the number of materials"},
		"sections":  {ES: "el número de secciones", EN: "the number of sections"},
		"openings":  {ES: "el número de aberturas", EN: "the number of openings"},
		"footings":  {ES: "el número de zapatas", EN: "the number of footings"},
		"diameter":  {ES: "el diámetro", EN: "the diameter"},
		"web":       {ES: "el espesor del alma", EN: "the web's thickness"},
		"flange":    {ES: "el espesor del ala", EN: "the flange's thickness"},
		"area":      {ES: "el área", EN: "the area"},
		"ib":        {ES: "la inercia Ib", EN: "the inertia Ib"},
		"ih":        {ES: "la inercia Ih", EN: "the inertia Ih"},
		"j":         {ES: "la constante de torsión J", EN: "the torsion constant J"},
		"shearB":    {ES: "el área de corte en b", EN: "the shear area along b"},
		"shearH":    {ES: "el área de corte en h", EN: "the shear area along h"},
		"angle":     {ES: "el ángulo", EN: "the angle"},
		"pinned":    {ES: "el extremo articulado", EN: "the pinned end"},
		"span":      {ES: "el sentido de la losa", EN: "the slab's span"},
		"modifiers": {ES: "un modificador", EN: "a modifier"},
		"contents":  {ES: "el contenido", EN: "the contents"},
	})
}
