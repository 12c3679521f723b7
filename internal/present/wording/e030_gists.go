package wording

import "maps"

func init() {
	maps.Copy(allGists, remarks{
		"e030.lowersR":           symbols("{term}, {symbol} = {factor}"),
		"e030.wasDeclared":       {ES: "declarada", EN: "declared"},
		"e030.declaredMilder":    {ES: "el modelo muestra algo peor", EN: "the model shows worse"},
		"e030.noReason":          {ES: "sin justificación", EN: "no reason given"},
		"e030.reasonGiven":       {ES: "con justificación: «{reason}»", EN: "with a reason: “{reason}”"},
		"e030.torsionExempt":     {ES: "no se aplica con derivas tan bajas", EN: "it does not apply to such low drifts"},
		"e030.torsionByMode":     {ES: "modo por modo llega a {byMode}", EN: "mode by mode it reaches {byMode}"},
		"e030.strengthEstimated": {ES: "resistencia estimada", EN: "estimated strength"},
		"e030.forcesScaled":      {ES: "con las fuerzas escaladas hasta por {scale}", EN: "with the forces scaled by up to {scale}"},
		"e030.wasGiven":          {ES: "valor dado", EN: "as given"},
		"e030.systemByWalls":     {ES: "los muros toman el {share}", EN: "walls take {share}"},
		"e030.systemDiffers":     {ES: "el modelo da {detected}", EN: "the model gives {detected}"},
		"e030.steelAssumed":      {ES: "ductilidad supuesta", EN: "ductility assumed"},
		"e030.onCantilevers":     {ES: "columnas en voladizo", EN: "cantilever columns"},
		"e030.topHeavy":          {ES: "esbelto y con el peso arriba", EN: "slender and top-heavy"},
		"e030.pendulumNotIn2018": {ES: "la edición 2018 no le da R0", EN: "the 2018 edition gives it no R0"},
		"e030.factorsGiven":      {ES: "Ia o Ip impuestos", EN: "Ia or Ip overridden"},
		"e030.factorsMilder":     {ES: "el modelo da Ia = {foundIa} e Ip = {foundIp}", EN: "the model gives Ia = {foundIa} and Ip = {foundIp}"},
		"e030.didNotSettle":      {ES: "no converge: se tomó el lado seguro", EN: "it does not settle: the safe side was taken"},
		"e030.passesByDeclaring": {ES: "solo por lo declarado", EN: "only as declared"},
		"e030.designFor125":      {ES: "diseñar para el 125 %", EN: "design for 125 %"},
		"e030.soilDisagrees":     {ES: "el perfil elegido no es el medido", EN: "the chosen profile is not the measured one"},
		"e030.layersShort":       {ES: "los estratos no llegan a 30 m", EN: "the layers do not reach 30 m"},
		"e030.soilByVelocity":    symbols("Vs30 = {Vs30}"),
		"e030.profileMoved":      {ES: "el perfil pasa a {to}", EN: "the profile becomes {to}"},
	})
}
