package wording

import (
	"maps"

	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	explain(causes{
		"e030.soilRenamed": {
			ES: "el suelo {2} de la edición {0} es el {3} de la {1}.",
			EN: "soil {2} of the {0} edition is {3} in that of {1}."},
		"e030.soilInDoubt": {
			ES: "el suelo {2} de la edición {0} abarca varios de la {1} ({4}). Se tomó {3}.",
			EN: "soil {2} of the {0} edition spans several of {1} ({4}). {3} was taken."},
		"e030.soilReclassified": {
			ES: "las mediciones dan el perfil {2} en la edición {0}, y el {3} en la {1}.",
			EN: "the measurements give profile {2} in the {0} edition, and {3} in that of {1}."},
		"e030.zoneMoved": {
			ES: "el distrito está en la zona {2} de la edición {0}, y en la {3} de la {1}.",
			EN: "the district is in zone {2} of the {0} edition, and in zone {3} of {1}."},
		"e030.groundKept": {ES: "se mantienen {0}.", EN: "the site keeps {0}."},
		"e030.groundChanged": {
			ES: "se pasa de {0} a {1}. El espectro queda en el {2} del anterior en la meseta, y en el {3} pasado TP.",
			EN: "the site goes from {0} to {1}. The spectrum is {2} of the former on the plateau, and {3} past TP."},
		"e030.groundLost": {
			ES: "regían {0}, y ahora el sitio no tiene espectro hasta que se completen sus datos.",
			EN: "the site had {0}, and now has no spectrum until its data are complete."},
		"e030.groundGained": {
			ES: "el sitio no tenía espectro de la norma, y ahora rigen {0}.",
			EN: "the site had no spectrum of the code's, and now has {0}."},
		"scenario.soilReread": {
			ES: "el perfil {0} se lee con la edición {1}, donde no es el mismo suelo que en la {2}.",
			EN: "profile {0} is read by the {1} edition, where it is not the same soil as in that of {2}."},
		"scenario.studyDropped": {
			ES: "con otra zona u otro suelo no se usa el estudio de sitio del proyecto.",
			EN: "with another zone or soil, the project's site study is not used."},
		"scenario.periodDropped": {
			ES: "con otro suelo no se usa el Ts del proyecto, {0}.",
			EN: "with another soil, the project's Ts of {0} is not used."},
		"scenario.placeDropped": {
			ES: "el lugar del proyecto está en la zona {0}; con la {1}, este resultado no vale para ese lugar.",
			EN: "the project's location is in zone {0}; in zone {1}, this result does not hold for that place."},
	})
	describeRules(rules{
		"e030.edition": {Topic: TopicSite,
			Title: i18n.Text{ES: "Suelo tras el cambio de edición", EN: "Soil after the change of edition"},
			Demand: i18n.Text{
				ES: "El mismo nombre de perfil designa suelos distintos en cada edición.",
				EN: "The same name of a profile means different soils in each edition."},
			Advice: i18n.Text{ES: "Confirme el suelo en Sitio y norma.", EN: "Confirm the soil under Site and code."}},
	})
	describeRemarks(remarks{
		"e030.labelTranslated": {
			ES: "El {former} de la edición {edition} es el {term} de esta.",
			EN: "{former} of the {edition} edition is {term} in this one."},
		"e030.labelFitsSeveral": {
			ES: "El {former} de la edición {edition} abarca {candidates} de esta. Se tomó {term}.",
			EN: "{former} of the {edition} edition spans {candidates} in this one. {term} was taken."},
		"e030.measuredAgain": {
			ES: "Las mediciones daban {former} en la edición {edition}, y dan {term} en esta.",
			EN: "The measurements gave {former} in the {edition} edition, and give {term} in this one."},
		"e030.zoneFollowed": {
			ES: "El distrito pasa de la zona {formerZone} a la {zone}.",
			EN: "The district goes from zone {formerZone} to zone {zone}."},
		"e030.formerGround": symbols("= S: {formerS} → {S}; TP: {formerTP} → {TP}; TL: {formerTL} → {TL}"),
		"e030.needsSoilConfirmed": {
			ES: "Necesita que confirme el perfil, o Vs30: el {former} de {edition} puede ser más blando que {term}.",
			EN: "Needs the profile confirmed, or Vs30: {former} of {edition} may be softer than {term}."},
	})
	wasFormer := i18n.Text{ES: "era {former} en {edition}", EN: "it was {former} in {edition}"}
	maps.Copy(allGists, remarks{
		"e030.labelTranslated": wasFormer, "e030.labelFitsSeveral": wasFormer, "e030.measuredAgain": wasFormer,
		"e030.formerGround": symbols("S {formerS} → {S}, TP {formerTP} → {TP}, TL {formerTL} → {TL}"),
	})
}
