package wording

func init() {
	explain(causes{
		"etabs.notETABS": {
			ES: "no es un modelo de texto de ETABS. En ETABS, use File › Export › ETABS .e2k Text File.",
			EN: "it is not an ETABS text model. In ETABS, use File › Export › ETABS .e2k Text File."},
		"etabs.cutOff": {
			ES: "el archivo termina aquí, antes del final del modelo. Expórtelo o descárguelo otra vez.",
			EN: "the file ends here, before the end of the model. Export or download it again."},
		"etabs.badNumber": {
			ES: "«{0}» no es un número. Corríjalo, o exporte el modelo otra vez.",
			EN: "“{0}” is not a number. Correct it, or export the model again."},
		"etabs.unknownUnits": {
			ES: "faltan las unidades o no se conocen ({0}). Exporte el modelo en tonf y m, o en kN y m.",
			EN: "its units are missing or unknown ({0}). Export the model in tonf and m, or in kN and m."},
		"etabs.undefined": {
			ES: "usa «{0}», que el archivo no define. Exporte el modelo completo.",
			EN: "it uses “{0}”, which the file does not define. Export the whole model."},
		"etabs.incomplete": {
			ES: "la definición está incompleta o sale de los pisos del modelo. Exporte el modelo otra vez.",
			EN: "the definition is incomplete or goes beyond the model's storeys. Export the model again."},
		"etabs.noStructure": {
			ES: "no tiene entre 1 y 200 pisos con columnas o placas. Exporte el modelo completo.",
			EN: "it does not have between 1 and 200 storeys with columns or walls. Export the whole model."},
	})
	explain(fromImport(causes{
		"import.siteAssumed": {
			ES: "el archivo no dice la zona, el suelo ni la categoría: se supuso zona 4, suelo S2 y categoría C. Revíselos en Sitio y norma.",
			EN: "the file does not give the zone, the soil or the category: zone 4, soil S2 and category C were assumed. Check them under Site and code."},
		"import.massByCode": {
			ES: "la masa es la de la norma, no la de la fuente de masa del archivo ({2}).",
			EN: "the mass is the standard's, not that of the file's mass source ({2})."},
		"import.massFromLoads": {
			ES: "en el archivo las cargas no cuentan como masa. Aquí sí, como pide la norma.",
			EN: "in the file the loads do not count as mass. Here they do, as the standard asks."},
		"import.noSelfWeight": {
			ES: "ninguna carga muerta incluía el peso propio, y se agregó. Si ya estaba en las cargas, cuenta dos veces.",
			EN: "no dead load included the self-weight, and it was added. If the loads already held it, it counts twice."},
		"import.patternsLeft": {
			ES: "patrones de carga omitidos por no ser de carga muerta ni viva: {0} ({2}).",
			EN: "load patterns left out for being neither dead nor live: {0} ({2})."},
		"import.loadsSpread": {
			ES: "cargas puntuales o parciales repartidas en su viga o losa: {0}, con {1}.",
			EN: "point or partial loads spread over their beam or slab: {0}, with {1}."},
		"import.loadsLeft": {
			ES: "cargas omitidas por ser horizontales, momentos o estar en la base: {0}, con {1} verticales.",
			EN: "loads left out for being horizontal, moments or at the base: {0}, with {1} downward."},
		"import.pointsMerged": {
			ES: "puntos unidos a otro que estaba a menos de 4.5 cm: {0}.",
			EN: "points merged with another less than 4.5 cm away: {0}."},
		"import.storeysLeft": {
			ES: "pisos omitidos por no tener columnas ni placas: {0} ({2}).",
			EN: "storeys left out for having no columns or walls: {0} ({2})."},
		"import.atTheBase": {
			ES: "elementos omitidos por estar en la base o bajo ella: {0}, con {1}.",
			EN: "objects left out for being at or below the base: {0}, with {1}."},
		"import.springsFixed": {
			ES: "resortes o apoyos especiales omitidos: {0} ({2}). La base es rígida, y nada sujeta los pisos por los lados.",
			EN: "springs or special supports left out: {0} ({2}). The base is rigid, and nothing holds the floors at their sides."},
		"import.linksLeft": {
			ES: "enlaces omitidos, como aisladores o disipadores: {0} ({2}). Si el edificio depende de ellos, los resultados no valen.",
			EN: "links left out, such as isolators or dampers: {0} ({2}). If the building relies on them, the results do not hold."},
		"import.offsetsLeft": {
			ES: "elementos con excentricidad de inserción que se pusieron sobre su eje: {0}.",
			EN: "members with an insertion offset that were put on their axis: {0}."},
		"import.rigidZonesMixed": {
			ES: "elementos cuyo factor de zona rígida se cambió por el más frecuente del modelo: {0}.",
			EN: "members whose rigid zone factor was changed to the model's commonest: {0}."},
		"import.clearWeights": {
			ES: "elementos que ETABS pesa en su luz libre y aquí se pesan entre ejes: {0}.",
			EN: "members that ETABS weighs over their clear length, and that are weighed here between axes: {0}."},
		"import.sectionsGuessed": {
			ES: "secciones con propiedades estimadas, porque el archivo no las da completas: {2}. Revíselas.",
			EN: "sections whose properties were estimated, since the file does not give them whole: {2}. Check them."},
		"import.sectionsTurned": {
			ES: "secciones en L, en espejo o giradas cuya orientación conviene revisar: {2}.",
			EN: "L-shaped, mirrored or turned sections whose orientation should be checked: {2}."},
		"import.sectionsUnknown": {
			ES: "elementos omitidos, y sin su peso, por tener una sección que no se entiende: {0} ({2}). Dibújelos de nuevo.",
			EN: "members left out, weight and all, for having a section that is not understood: {0} ({2}). Draw them again."},
		"import.releasesChanged": {
			ES: "liberaciones cambiadas por una articulación, u omitidas: {0} ({2}).",
			EN: "releases turned into a pin, or left out: {0} ({2})."},
		"import.levelled": {
			ES: "rampas, escaleras y vigas o losas a desnivel llevadas al piso más cercano: {0}, con {1} ({2}).",
			EN: "ramps, stairs and off-level beams or slabs moved to the nearest floor: {0}, with {1} ({2})."},
		"import.columnsFitted": {
			ES: "columnas por tramos o algo cortas que se hicieron de un piso entero: {0}, con {1} ({2}).",
			EN: "columns in pieces or slightly short that were made one storey high: {0}, with {1} ({2})."},
		"import.columnsCut": {
			ES: "columnas de varios pisos partidas en cada nivel: {0}, con {1}.",
			EN: "columns several storeys high that were cut at each level: {0}, with {1}."},
		"import.columnsLeft": {
			ES: "columnas o arriostres omitidos por ser cortos, repetidos o no tener apoyo: {0}, con {1} que quedan como carga ({2}).",
			EN: "columns or braces left out for being short, repeated or unsupported: {0}, with {1} that stays as load ({2})."},
		"import.beamsLeft": {
			ES: "vigas omitidas por superponerse a otra o no tener apoyo: {0}, con {1} que quedan como carga ({2}).",
			EN: "beams left out for overlapping another or being unsupported: {0}, with {1} that stays as load ({2})."},
		"import.wallsMerged": {
			ES: "tramos de muro unidos en placas de un piso entero: {0}, con {1}.",
			EN: "stretches of wall joined into walls one storey high: {0}, with {1}."},
		"import.wallsAsLintels": {
			ES: "tramos de muro sobre un vano convertidos en dinteles: {0}, con {1} ({2}).",
			EN: "stretches of wall over an opening turned into lintels: {0}, with {1} ({2})."},
		"import.wallsLeft": {
			ES: "tramos de muro omitidos por ser bajos, repetidos o no tener apoyo: {0}, con {1} que quedan como carga ({2}).",
			EN: "stretches of wall left out for being low, repeated or unsupported: {0}, with {1} that stays as load ({2})."},
		"import.membraneWalls": {
			ES: "paneles de muro tipo membrana, que aquí también resisten fuera de su plano: {0} ({2}).",
			EN: "membrane wall panels, which here also resist out of their plane: {0} ({2})."},
		"import.slabsLeft": {
			ES: "losas omitidas por superponerse a otra o no tener área: {0}, con {1} que quedan como carga ({2}).",
			EN: "slabs left out for overlapping another or having no area: {0}, with {1} that stays as load ({2})."},
		"import.slabsUnbent": {
			ES: "losas que en ETABS tienen rigidez a flexión y aquí no: {0} ({2}).",
			EN: "slabs that have bending stiffness in ETABS and none here: {0} ({2})."},
		"import.madeRigid": {
			ES: "pisos sin diafragma rígido o sin losa que se tomaron como rígidos: {0} ({2}).",
			EN: "floors with no rigid diaphragm or no slab that were taken as rigid: {0} ({2})."},
		"import.madeOne": {
			ES: "pisos con losas separadas que se unieron en un solo diafragma: {0} ({2}). Si son bloques independientes, los resultados no valen.",
			EN: "floors with separate slabs that were tied into one diaphragm: {0} ({2}). If they are independent blocks, the results do not hold."},
		"import.prolonged": {
			ES: "columnas o placas cimentadas en un nivel alto que se prolongaron, sin peso, hasta la base: {0} ({2}).",
			EN: "columns or walls founded on an upper level that were taken down to the base, without weight: {0} ({2})."},
		"import.propped": {
			ES: "vigas sin peso agregadas como franja de losa bajo una columna o placa: {0} ({2}).",
			EN: "weightless beams added as a strip of slab under a column or wall: {0} ({2})."},
		"import.pinsFixed": {
			ES: "elementos articulados que se empotraron para evitar un mecanismo: {0} ({2}).",
			EN: "pinned members that were fixed to avoid a mechanism: {0} ({2})."},
		"import.spectrumTaken": {
			ES: "el espectro «{2}» es un escenario. Se supuso que ya incluye el R del proyecto; revíselo en Comparar.",
			EN: "the spectrum “{2}” is a scenario. It was taken to include the project's R already; check that under Compare."},
		"import.spectraLeft": {
			ES: "espectros omitidos por no ser una tabla de aceleraciones razonables: {2}. Se usa el de la norma.",
			EN: "spectra left out for not being a table of reasonable accelerations: {2}. The standard's is used."},
		"import.secondOrderLeft": {
			ES: "el archivo pide efectos P-Δ, que el análisis de la E.030 no incluye aquí.",
			EN: "the file asks for P-Δ effects, which the E.030 analysis does not include here."},
	}))
}

// fromImport says where the remarks come from, since they are shown beside the analysis's own.
func fromImport(remarks causes) causes {
	for kind, text := range remarks {
		text.ES, text.EN = "ETABS: "+text.ES, "ETABS: "+text.EN
		remarks[kind] = text
	}
	return remarks
}
