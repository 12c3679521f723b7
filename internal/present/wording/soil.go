package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	explain(causes{
		model.FootingsNeedPlans: {
			ES: "un modelo de pisos no tiene columnas bajo las que poner zapatas. Use una platea.",
			EN: "a storey model has no columns to put footings under. Use a mat."},
		model.MatNeedsSize: {
			ES: "un modelo de pisos no tiene planta a la que ajustar la platea. Escriba sus dos lados.",
			EN: "a storey model has no plan to fit the mat to. Type its two sides."},
		model.WeightlessFoundation: {
			ES: "el material «{0}» no pesa, y la cimentación necesita masa. Dele peso o elija otro.",
			EN: "material “{0}” weighs nothing, and the foundation needs a mass. Give it a weight or choose another."},
		"soil.offMat": {
			ES: "queda fuera de la platea. Agrándela o muévala: el edificio ocupa {0} × {1}, con centro en x = {2}, y = {3}.",
			EN: "it lies off the mat. Enlarge or move the mat: the building takes {0} × {1}, centred at x = {2}, y = {3}."},
		"soil.halfOnFooting": {
			ES: "solo un extremo se apoya en la zapata {0}. Alárguela hasta cubrir todo el muro.",
			EN: "only one end stands on footing {0}. Lengthen it to take the whole wall."},
		"soil.footingsOverlap": {
			ES: "se superpone con la zapata de centro x = {0}, y = {1}. Achique una, o escriba en su lugar una sola zapata combinada.",
			EN: "it overlaps the footing centred at x = {0}, y = {1}. Make one smaller, or type one combined footing in their place."},
		"soil.idleFooting": {
			ES: "ninguna columna ni muro se apoya en ella. Muévala o bórrela.",
			EN: "no column or wall stands on it. Move it or delete it."},
		"soil.noFooting": {
			ES: "no tiene zapata. Escriba la presión admisible para dimensionarla, o agréguela a la tabla de zapatas.",
			EN: "it has no footing. Type the allowable pressure to size one, or add it to the table of footings."},
		"soil.tooManyFootings": {
			ES: "tiene {0} zapatas, y se admiten hasta {1}. Use una platea, o analice cada bloque por separado.",
			EN: "it has {0} footings, and the limit is {1}. Use a mat, or analyse each block on its own."},
		"soil.tooWeak": {
			ES: "la presión admisible, {0}, no alcanza ni para el peso propio de la zapata, {1}. Revise sus unidades o reduzca el espesor.",
			EN: "the allowable pressure, {0}, does not even bear a footing's own weight, {1}. Check its units or reduce the thickness."},
		"soil.noSprings": {
			ES: "faltan los resortes. Escriba las seis rigideces, o elija un modelo que las calcule.",
			EN: "the springs are missing. Type the six stiffnesses, or choose a model that calculates them."},
		"soil.needsReduction": {
			ES: "para un suelo de clase E (Vs < 180 m/s) con {0}, NIST no da la reducción de G y pide un estudio de sitio. Escriba G/G₀ o G.",
			EN: "for a class E soil (Vs < 180 m/s) under {0}, NIST gives no reduction of G and asks for a site study. Type G/G₀ or G."},
		"soil.unsettled": {
			ES: "los resortes y el periodo no convergen. Escriba el periodo con el que evaluar las fórmulas de NIST.",
			EN: "the springs and the period do not converge. Type the period at which to evaluate NIST's formulas."},
		"soil.matFitted": {
			ES: "la platea se ajustó al edificio con 0.50 m de volado: {0} × {1}.",
			EN: "the mat was fitted to the building with a 0.50 m overhang: {0} × {1}."},
		"soil.footingsSized": {
			ES: "las zapatas se dimensionaron solo para carga muerta, viva y peso propio, centradas y con volados iguales. No se verificaron con sismo ni por punzonamiento.",
			EN: "the footings were sized for dead load, live load and their own weight alone, centred and with equal overhangs. They were not checked for the earthquake or for punching."},
		"soil.footingsCombined": {
			ES: "las zapatas que se superponían se unieron. Zapatas combinadas: {0}.",
			EN: "footings that overlapped were joined. Combined footings: {0}."},
		"soil.footingOversized": {
			ES: "es el rectángulo que envuelve a sus muros y columnas, de {0}, aunque la carga solo pide {1}. Cimientos corridos serían más flexibles: si los usa, escriba sus resortes.",
			EN: "it is the rectangle around its walls and columns, of {0}, although the load needs only {1}. Strip footings would be more flexible: if you use them, type their springs."},
		"soil.footingsApart": {
			ES: "cada zapata se mueve sola, sin vigas de conexión, sin efecto de grupo y sin levantarse.",
			EN: "each footing moves on its own, with no tie beams, no group effect and no uplift."},
		"soil.overloaded": {
			ES: "la presión media por gravedad, {0}, supera la admisible, {1}. Agrande la base.",
			EN: "the mean pressure under gravity, {0}, exceeds the allowable {1}. Enlarge the base."},
		"soil.pressureDiffers": {
			ES: "se usó la presión escrita, {0}, pero las cargas dan {1}. Revise sus unidades, o déjela vacía.",
			EN: "the typed pressure, {0}, was used, but the loads give {1}. Check its units, or leave it empty."},
		"soil.sameSprings": {
			ES: "los mismos resortes actúan bajo cada una de {0} zapatas, sea cual sea su tamaño.",
			EN: "the same springs act under each of {0} footings, whatever its size."},
		"soil.reductionAssumed": {
			ES: "se tomó G/G₀ = {0} de la tabla 2-1 de NIST, para la clase {1} y {2}.",
			EN: "G/G₀ = {0} was taken from NIST's table 2-1, for class {1} and {2}."},
		"soil.deepEmbedment": {
			ES: "el empotramiento, {0}, supera el espesor, {1}. NIST supone paredes rígidas en contacto con el suelo en toda esa altura; si no las hay, use el espesor o cero.",
			EN: "the embedment, {0}, exceeds the thickness, {1}. NIST assumes rigid sides that bear on the soil over all that depth; if there are none, use the thickness or zero."},
		"soil.dampingTwice": {
			ES: "el amortiguamiento del suelo se suma al 5 % que ya tiene cada modo, suelo incluido. Para no contarlo dos veces, escriba solo lo que pase del 5 %.",
			EN: "the soil's damping adds to the 5% that each mode already has, soil included. Not to count it twice, type only what exceeds 5%."},
		"soil.areaCapped": {
			ES: "Cz se calculó con A = 200 m², el tope que se atribuye a SNIP. Ese tope no se ha confirmado con el texto de la norma.",
			EN: "Cz was calculated with A = 200 m², the limit attributed to SNIP. That limit has not been confirmed against the standard's text."},
		"soil.barkanUnconfirmed": {
			ES: "las fórmulas de Barkan-Savinov no se han confirmado con una fuente. El modelo no da amortiguadores ni resorte de torsión; este se tomó como Cx·Iz.",
			EN: "the Barkan-Savinov formulas have not been confirmed against a source. The model gives no dashpots and no twisting spring; that was taken as Cx·Iz."},
		"soil.dampingAdded": {
			ES: "el espectro se redujo con el amortiguamiento de la cimentación ({0} en X, {1} en Y). La E.030 no prevé esa reducción.",
			EN: "the spectrum was reduced for the foundation's damping ({0} in X, {1} in Y). E.030 does not provide for that reduction."},
		"soil.typical": {
			ES: "los datos del suelo son valores típicos, solo orientativos. Reemplácelos por los del estudio de suelos.",
			EN: "the soil's data are typical values, for guidance only. Replace them with the soil report's."},
		"soil.noDashpots": {
			ES: "no hay amortiguadores, así que el amortiguamiento sigue en 5 %.",
			EN: "there are no dashpots, so the damping stays at 5%."},
	})
	names := keyNames{
		"size.x":            {ES: "el lado en X", EN: "the side along X"},
		"size.y":            {ES: "el lado en Y", EN: "the side along Y"},
		"embedment":         {ES: "el empotramiento", EN: "the embedment"},
		"allowablePressure": {ES: "la presión admisible", EN: "the allowable pressure"},
		"springs.model":     {ES: "el modelo de resortes", EN: "the model of springs"},
		"springs.vs":        {ES: "la velocidad de onda de corte Vs", EN: "the shear-wave velocity Vs"},
		"springs.weight":    {ES: "el peso unitario del suelo", EN: "the soil's unit weight"},
		"springs.reduction": {ES: "la reducción G/G₀", EN: "the reduction G/G₀"},
		"springs.g":         {ES: "el módulo de corte G", EN: "the shear modulus G"},
		"springs.damping":   {ES: "el amortiguamiento del suelo", EN: "the soil's damping"},
		"springs.period":    {ES: "el periodo", EN: "the period"},
		"springs.e":         {ES: "el módulo de deformación E", EN: "the modulus of deformation E"},
		"springs.b0":        {ES: "el coeficiente b₀", EN: "the coefficient b₀"},
		"springs.c0":        {ES: "el coeficiente C₀", EN: "the coefficient C₀"},
		"springs.pressure":  {ES: "la presión media", EN: "the mean pressure"},
	}
	for _, freedom := range []string{"x", "y", "z", "xx", "yy", "zz"} {
		names["springs.k"+freedom] = i18n.Text{ES: "la rigidez k" + freedom, EN: "the stiffness k" + freedom}
		names["springs.c"+freedom] = i18n.Text{ES: "el amortiguador c" + freedom, EN: "the dashpot c" + freedom}
	}
	nameKeys(names)
}
