package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	describeRules(rules{
		"e030.springs": {Topic: TopicSite,
			Title: i18n.Text{ES: "Resortes acordes con el suelo", EN: "Springs consistent with the soil"},
			Demand: i18n.Text{
				ES: "Los apoyos deben concordar con el suelo del sitio. Unos resortes mucho más blandos aíslan el edificio, y bajan sus fuerzas y sus derivas.",
				EN: "The supports must be consistent with the site's soil. Far softer springs isolate the building, and lower its forces and its drifts."}},
		"e030.foundationVelocity": {Topic: TopicSite,
			Title: i18n.Text{ES: "Perfil y Vs de la cimentación", EN: "Profile and the foundation's Vs"},
			Demand: i18n.Text{
				ES: "El perfil se clasifica por la velocidad media de los 30 m superiores, que puede ser mayor que la que hay bajo la cimentación.",
				EN: "The profile goes by the mean velocity of the upper 30 m, which may be higher than that under the foundation."}},
		"e030.bearing": {Topic: TopicSite,
			Title: i18n.Text{ES: "Presión sobre el suelo", EN: "Pressure on the soil"},
			Demand: i18n.Text{
				ES: "La presión media por carga muerta, carga viva y peso propio no pasa de la admisible del proyecto, {limit}. No se verifican las presiones con sismo.",
				EN: "The mean pressure from dead load, live load and own weight does not pass the project's allowable one, {limit}. Seismic pressures are not checked."},
			Advice: i18n.Text{
				ES: "Agrande esa cimentación en la página Suelo, o corrija la presión admisible.",
				EN: "Enlarge that foundation on the Soil page, or correct the allowable pressure."}},
	})
	describeRemarks(remarks{
		"e030.needsStifferSprings": {
			ES: "Necesita resortes acordes con el sitio: {spring} = {k} no llega al {share} de los {K} de un semiespacio elástico con Vs = {Vs}, " +
				"y el periodo pasa de {fixed} a {T}. Revise los datos de la página Suelo y sus unidades, o el perfil del sitio.",
			EN: "Needs springs that suit the site: {spring} = {k} is under {share} of the {K} of an elastic half-space with Vs = {Vs}, " +
				"and the period goes from {fixed} to {T}. Check the Soil page's data and their units, or the site's profile."},
		"e030.needsSiteVelocity": {
			ES: "Necesita el Vs30 o los estratos, en Sitio y norma: la cimentación tiene Vs = {Vs}, y el perfil {profile} empieza en {least}.",
			EN: "Needs Vs30 or the layers, in Site and code: the foundation has Vs = {Vs}, and profile {profile} starts at {least}."},
		"history.repeatsAnother": {
			ES: "No cuentan como pares, porque repiten el movimiento de otro registro: {copies}.",
			EN: "Not counted as pairs, since they repeat another record's motion: {copies}."},
		"history.hasOneMotion": {
			ES: "No cuentan como pares, porque sus dos componentes son el mismo movimiento: {single}.",
			EN: "Not counted as pairs, since their two components are the same motion: {single}."},
	})
}
