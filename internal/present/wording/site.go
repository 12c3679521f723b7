package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	parts[model.PartLayer] = i18n.Text{ES: "estrato", EN: "layer"}
	parts[model.PartNeighbour] = i18n.Text{ES: "vecino", EN: "neighbour"}
	parts[model.PartAttachment] = i18n.Text{ES: "elemento no estructural", EN: "non-structural element"}
	explain(causes{
		model.SoilMissing: {
			ES: "falta el suelo. Elija un perfil, o escriba Vs30 o los estratos.",
			EN: "the soil is missing. Choose a profile, or type Vs30 or the layers."},
		model.SoilNotInEdition: {
			ES: "la edición 2018 no tiene perfil S5. Su perfil excepcional es S4.",
			EN: "the 2018 edition has no profile S5. Its exceptional profile is S4."},
		model.LayerUnmeasured: {
			ES: "no tiene Vs, N60 ni Su. Escriba uno de ellos, o quite el estrato.",
			EN: "it has no Vs, N60 or Su. Type one of them, or remove the layer."},
		"e030.exceptionalSoil": {
			ES: "el perfil {0} es excepcional, y la E.030 no le da espectro (art. {1}). Escriba S, TP y TL del estudio de sitio.",
			EN: "profile {0} is exceptional, and E.030 gives it no spectrum (art. {1}). Type S, TP and TL from the site study."},
		"e030.softSoilInZone4": {
			ES: "un suelo S4 en la zona 4 exige un análisis de respuesta de sitio (art. 17, tabla 4). Escriba S, TP y TL de ese estudio.",
			EN: "an S4 soil in zone 4 needs a site response analysis (art. 17, table 4). Type S, TP and TL from that study."},
		"e030.periodAsksStudy": {
			ES: "Ts = {0} supera 0.65·TP = {1}, así que el suelo pasa a {2} (art. 14.8), que en la zona 4 exige un estudio de sitio. Escriba S, TP y TL de ese estudio.",
			EN: "Ts = {0} is above 0.65·TP = {1}, so the soil becomes {2} (art. 14.8), which in zone 4 needs a site study. Type S, TP and TL from that study."},
		"e030.layersDoNotSuffice": {
			ES: "los estratos de los primeros 30 m no bastan para clasificar el suelo. Escriba Vs en todos, o N60 o Su.",
			EN: "the layers of the upper 30 m are not enough to classify the soil. Type Vs in all of them, or N60 or Su."},
	})
	nameKeys(keyNames{
		"vs30":             {ES: "Vs30", EN: "Vs30"},
		"vs":               {ES: "Vs", EN: "Vs"},
		"ts":               {ES: "el periodo del terreno Ts", EN: "the ground's period Ts"},
		"n60":              {ES: "N60", EN: "N60"},
		"su":               {ES: "Su", EN: "Su"},
		"study.s":          {ES: "el factor S del estudio", EN: "the study's factor S"},
		"study.tp":         {ES: "el periodo TP del estudio", EN: "the study's period TP"},
		"study.tl":         {ES: "el periodo TL del estudio", EN: "the study's period TL"},
		"system.x":         {ES: "el sistema en X", EN: "the system along X"},
		"system.y":         {ES: "el sistema en Y", EN: "the system along Y"},
		"u":                {ES: "el factor U", EN: "the factor U"},
		"ia":               {ES: "el factor Ia", EN: "the factor Ia"},
		"ip":               {ES: "el factor Ip", EN: "the factor Ip"},
		"industrialDrift":  {ES: "el factor de deriva industrial", EN: "the industrial drift factor"},
		"strengths.shear":  {ES: "la resistencia al corte", EN: "the shear strength"},
		"setback":          {ES: "el retiro", EN: "the setback"},
		"neighbourSetback": {ES: "el retiro del vecino", EN: "the neighbour's setback"},
		"displacement":     {ES: "el desplazamiento", EN: "the displacement"},
	})
}
