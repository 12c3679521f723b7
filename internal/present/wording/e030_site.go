package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	describeRules(rules{
		"e030.zone": {Topic: TopicSite,
			Title:  i18n.Text{ES: "Zona sísmica", EN: "Seismic zone"},
			Demand: i18n.Text{ES: "El anexo II fija la zona de cada distrito.", EN: "Annex II sets the zone of each district."},
			Advice: i18n.Text{ES: "Corrija la zona o el lugar.", EN: "Correct the zone or the location."}},
		"e030.soil": {Topic: TopicSite,
			Title:   i18n.Text{ES: "Perfil de suelo", EN: "Soil profile"},
			Formula: symbols("{term}: S = {S}; TP = {TP}; TL = {TL}")},
		"e030.layers": {Topic: TopicSite,
			Title: i18n.Text{ES: "Suelo frente a sus estratos", EN: "Soil against its layers"},
			Demand: i18n.Text{
				ES: "Con las velocidades de los estratos, Vs30 no pasa de {fastest} (perfil {shown}), aunque el resto de los 30 m fuera rígido.",
				EN: "With the layers' velocities, Vs30 is at most {fastest} (profile {shown}), even if the rest of the 30 m were rigid."},
			Advice: i18n.Text{
				ES: "Escriba Vs en todos los estratos y borre Vs30, o elija el perfil {shown}.",
				EN: "Type Vs in every layer and clear Vs30, or choose profile {shown}."}},
		"e030.sitePeriod": {Topic: TopicSite,
			Title: i18n.Text{ES: "Periodo del terreno Ts", EN: "Ground period Ts"},
			Demand: i18n.Text{
				ES: "En la zona 4, las categorías A y B miden Ts por H/V, con tres registros de 30 minutos o más, y debe quedar bajo 0.65·TP.",
				EN: "In zone 4, categories A and B measure Ts by H/V, with three records of 30 minutes or more, and it must stay under 0.65·TP."},
			Formula: symbols("0.65·TP = 0.65 · {TP} = {bound}")},
		"e030.siteStudy": {Topic: TopicSite,
			Title: i18n.Text{ES: "Estudio de sitio frente a la norma", EN: "Site study against the code"},
			Demand: i18n.Text{
				ES: "Un estudio de sitio no puede dar un espectro menor que el de la norma. El valor es la menor razón entre los dos.",
				EN: "A site study may not give a lower spectrum than the code's. The value is the least ratio between the two."},
			Formula: i18n.Text{
				ES: "Estudio: S = {S}; TP = {TP}; TL = {TL}\nNorma: S = {codeS}; TP = {codeTP}; TL = {codeTL}",
				EN: "Study: S = {S}; TP = {TP}; TL = {TL}\nCode: S = {codeS}; TP = {codeTP}; TL = {codeTL}"}},
		"e030.ownSpectrum": {Topic: TopicSite,
			Title: i18n.Text{ES: "Espectro propio frente al de la norma", EN: "Own spectrum against the code's"},
			Demand: i18n.Text{
				ES: "No se diseña con menos que el espectro de la norma. Se comparan en los periodos de los modos con el 1 % de la masa o más, con 0.5 % de holgura por redondeo. El cortante estático sigue siendo el de la norma.",
				EN: "Design may not use less than the code's spectrum. They are compared at the periods of the modes with 1 % of the mass or more, with 0.5 % of slack for rounding. The static shear is still the code's."},
			Formula: symbols("T = {T}: {own} / {code} = {result}"),
			Advice: i18n.Text{
				ES: "Ese espectro sirve para comparar; para diseñar, use el de la norma.",
				EN: "That spectrum is good for comparing; for design, use the code's."}},
		"e030.use": {Topic: TopicSite,
			Title: i18n.Text{ES: "Factor de uso U", EN: "Use factor U"},
			Demand: i18n.Text{
				ES: "Se fijó U. A la categoría {category} le corresponde al menos {limit}.",
				EN: "U was overridden. Category {category} has at least {limit}."}},
		"e030.sections": {Topic: TopicSite,
			Title: i18n.Text{ES: "Secciones agrietadas", EN: "Cracked sections"},
			Demand: i18n.Text{
				ES: "Los límites de la E.030 corresponden a secciones brutas, que la edición 2026 exige. Este análisis usa otras rigideces, así que su resultado no es el de la norma.",
				EN: "E.030's limits go with gross sections, which the 2026 edition requires. This analysis uses other stiffnesses, so its verdict is not the code's."}},
		"e030.infill": {Topic: TopicSite,
			Title: i18n.Text{ES: "Tabiquería en el modelo", EN: "Infill in the model"},
			Demand: i18n.Text{
				ES: "El modelo debe incluir la tabiquería que no está aislada de la estructura.",
				EN: "The model must include the infill that is not isolated from the structure."}},
	})
	describeRemarks(remarks{
		"e030.soilByLabel": {ES: "El perfil es un dato del proyecto.", EN: "The profile is an input of the project."},
		"e030.soilByVelocity": {
			ES: "Vs30 = {Vs30} corresponde a {measured}.",
			EN: "Vs30 = {Vs30} makes it {measured}."},
		"e030.soilByBlows":    {ES: "= N60 = Σd / Σ(d/N60) = {N60}, en los estratos granulares", EN: "= N60 = Σd / Σ(d/N60) = {N60}, over the granular layers"},
		"e030.soilByStrength": {ES: "= Su = Σd / Σ(d/Su) = {Su} kPa, en los estratos cohesivos", EN: "= Su = Σd / Σ(d/Su) = {Su} kPa, over the cohesive layers"},
		"e030.soilDisagrees": {
			ES: "El perfil elegido es {label}, pero las mediciones dan {measured}. Se tomó el más blando.",
			EN: "The chosen profile is {label}, but the measurements give {measured}. The softer was taken."},
		"e030.layersShort": {
			ES: "Los estratos con datos suman {depth}, no 30 m. Se supuso que el resto tiene el mismo promedio; confírmelo eligiendo el perfil que da el estudio de suelos.",
			EN: "The layers with data add up to {depth}, not 30 m. The rest was taken to have the same mean; confirm that by choosing the profile that the soil report gives."},
		"e030.layersIgnored": {ES: "Se usó el Vs30 escrito, no los estratos.", EN: "The typed Vs30 was used, not the layers."},
		"e030.softClay": {
			ES: "Hay {clay} de arcilla con Su menor que 25 kPa. Si su índice de plasticidad pasa de 20 y su humedad de 40 %, el perfil es {softest}.",
			EN: "There are {clay} of clay with Su under 25 kPa. If its plasticity index is above 20 and its water content above 40 %, the profile is {softest}."},
		"e030.soilInterpolated": symbols("= t = ({stiffVs} − Vs30) / ({stiffVs} − {softVs}) = {t}\n= S = {S0} + t·({S1} − {S0}) = {S}\n" +
			"= TP = {TP0} + t·({TP1} − {TP0}) = {TP}\n= TL = {TL0} + t·({TL1} − {TL0}) = {TL}"),
		"e030.soilSoftEnd": {
			ES: "Sin un Vs30 dentro de ese perfil no se interpola: se toma el extremo blando de cada intervalo.",
			EN: "With no Vs30 inside that profile there is no interpolation: the soft end of each range is taken."},
		"e030.soilMoved": {
			ES: "El periodo del terreno lo hizo pasar de {classified} a {term}.",
			EN: "The ground's period moved it from {classified} to {term}."},
		"e030.soilFromStudy":   {ES: "S, TP y TL son los del estudio de sitio.", EN: "S, TP and TL are those of the site study."},
		"e030.needsSitePeriod": {ES: "Necesita el periodo Ts medido en el terreno, que puede ablandar el perfil.", EN: "Needs the period Ts measured on the site, which may soften the profile."},
		"e030.profileMoved": {
			ES: "Por eso el perfil pasa de {from} a {to}, con su mayor TP. La alternativa es un estudio de sitio.",
			EN: "So the profile goes from {from} to {to}, with its largest TP. The alternative is a site study."},
		"e030.periodLeftToStudy": {ES: "Lo supera, y por eso rige el estudio de sitio.", EN: "It is above that, so the site study governs."},
		"e030.againstSoftest": {
			ES: "Las tablas no dan S para este suelo: se compara con los valores del más blando que tienen en esta zona.",
			EN: "The tables give no S for this soil: it is compared with the values of the softest that they have in this zone."},
		"e030.againstMeasured": {
			ES: "Las tablas no dan valores para un suelo excepcional: se compara con el perfil medido, {measured}.",
			EN: "The tables give no values for an exceptional soil: it is compared with the measured profile, {measured}."},
		"e030.rampHeld": {
			ES: "Bajo 0.2·TP, donde su TP más largo daría menos que la norma, se usa el espectro de la norma.",
			EN: "Under 0.2·TP, where its longer TP would give less than the code, the code's spectrum is used."},
		"e030.periodWasMeasured": {
			ES: "Es el mayor Ts de las mediciones del proyecto, que es el que rige (15.4), pero el sitio usa otro. Escríbalo en Sitio y norma.",
			EN: "It is the longest Ts of the project's measurements, which governs (15.4), but the site uses another. Type it under Site and code."},
		"e030.zoneListed": {
			ES: "El lugar del proyecto está en la zona {limit}, y se analizó con la {result}.",
			EN: "The project's location is in zone {limit}, and it was analysed in zone {result}."},
		"e030.districtUnlisted": {
			ES: "El distrito no figura en el anexo, y su provincia tiene dos zonas: le corresponde la mayor, la {highest}.",
			EN: "The district is not in the annex, and its province has two zones: it takes the higher, zone {highest}."},
		"e030.needsListedPlace": {
			ES: "Necesita un distrito del anexo, como aquel del que se separó este, o la zona {highest}.",
			EN: "Needs a district of the annex, such as the one that this was part of, or zone {highest}."},
		"e030.needsPlace": {
			ES: "Necesita el distrito, para comprobar que su zona no es mayor.",
			EN: "Needs the district, to check that its zone is no higher."},
		"e030.needsDistrict": {
			ES: "Necesita el distrito: en esta provincia son de la zona {highest} {except}.",
			EN: "Needs the district: in this province, zone {highest} holds {except}."},
		"e030.velocityTyped": {ES: "El Vs30 escrito es mayor, y da fuerzas menores.", EN: "The typed Vs30 is higher, and gives lower forces."},
		"e030.velocitySkipped": {
			ES: "El suelo se clasificó sin ellas, porque falta Vs en algún estrato, y resultó más rígido.",
			EN: "The soil was classified without them, since some layer lacks Vs, and came out stiffer."},
		"e030.groundImprovement": {
			ES: "Sobre un suelo S5 solo se construye si el estudio prevé el mejoramiento del terreno (14.6), lo que aquí no se verifica.",
			EN: "Building on an S5 soil is allowed only if the study provides for improving the ground (14.6), which is not checked here."},
		"e030.infillBothWays": {
			ES: "El edificio se analizó con la tabiquería y sin ella, cada vez con su propio R, y debe cumplir en ambos casos. Del segundo se listan las derivas, los cortantes, R y lo que no cumple o pide atención.",
			EN: "The building was analysed with the infill and without it, each time with its own R, and must pass both ways. Of the second are listed the drifts, the shears, R and whatever fails or warns."},
		"e030.infillIncluded": {ES: "Los tabiques entran como puntales diagonales.", EN: "The panels enter as diagonal struts."},
		"e030.infillIgnored": {
			ES: "Se dejó fuera la rigidez de los tabiques. Eso solo vale si están aislados, y entonces se modelan como carga en las vigas.",
			EN: "The panels' stiffness was left out. That holds only if they are isolated, and such panels are modelled as loads on the beams."},
		"e030.needsInfill": {
			ES: "Necesita los tabiques en el modelo: se declaró que los hay sin aislar, y solo se acortó el periodo.",
			EN: "Needs the panels in the model: it was declared that some are not isolated, and only the period was shortened."},
	})
}
