package wording

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Subject names a rule in brief: its title, up to where that starts to quote a check.
func Subject(l i18n.Locale, r study.Rule) string {
	title, rest, _ := strings.Cut(l.Say(allRules[r].Title), "{")
	if _, after, _ := strings.Cut(rest, "}"); !strings.Contains(after, "{") {
		title += strings.TrimPrefix(after, " ")
	}
	return strings.TrimRight(title, " ,")
}

// The rules of the whole building, and what all members have in common.
func init() {
	explain(causes{
		"design.nothingToDesign": {
			ES: "no hay vigas, columnas ni muros de concreto que diseñar. El diseño necesita un modelo con plantas y un concreto con su f'c.",
			EN: "there are no concrete beams, columns or walls to design. Design needs a model with plans, and a concrete with its f'c."},
		"design.noStrength": {
			ES: "falta f'c, o es menor de 50 kgf/cm², y sus elementos quedan sin diseñar. Escríbalo en Edificio.",
			EN: "f'c is missing, or under 50 kgf/cm², and its members are not designed. Type it on the Building page."},
		"design.oddShape": {
			ES: "sus elementos quedan sin diseñar. Se diseñan secciones rectangulares, T y L, y columnas circulares.",
			EN: "its members are not designed. Rectangles, tees and ells are, and round columns."},
		"design.idleGroup": {
			ES: "ya no cubre ningún elemento: cambió su sección, su lugar o su piso. Bórrelo, o proponga de nuevo el refuerzo.",
			EN: "it no longer covers any member: their section, place or storey changed. Delete it, or propose the reinforcement again."},
		"design.foreignForces": {
			ES: "las fuerzas sísmicas son las de ASCE 7, por ρ = {0}, pero las combinaciones y las resistencias son las de la E.060. Sirve para comparar; no es un diseño según ACI 318.",
			EN: "the seismic forces are ASCE 7's, times ρ = {0}, but the combinations and strengths are E.060's. It serves for comparing; it is not a design to ACI 318."},
		"design.crackedForces": {
			ES: "las fuerzas vienen de un modelo con secciones agrietadas, y la E.030 usa secciones brutas.",
			EN: "the forces come from a model with cracked sections, and E.030 uses gross ones."},
	})
	describeRules(rules{
		"e060.system": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Sistema para el capítulo 21", EN: "System for chapter 21"},
			Demand: i18n.Text{
				ES: "Los muros toman el {share} del cortante en la base. Un sistema dual es de tipo I desde el 60 %.\nVigas y columnas siguen {articles}; los muros, 21.9.",
				EN: "The walls take {share} of the base shear. A dual system is of type I from 60 %.\nBeams and columns follow {articles}; walls follow 21.9."}},
		"e060.frameShare": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Cortante en los pórticos del sistema dual", EN: "Shear in the dual system's frames"},
			Demand: i18n.Text{
				ES: "Los pórticos se diseñan al menos para el 25 % del cortante en la base.\nSus fuerzas sísmicas ya van multiplicadas por {factor} en este diseño.",
				EN: "The frames are designed for at least 25 % of the base shear.\nTheir seismic forces are already multiplied by {factor} in this design."}},
		"e060.redundancy": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Factor por redundancia", EN: "Factor for redundancy"},
			Demand: i18n.Text{
				ES: "Las fuerzas sísmicas de cada muro o pórtico que toma el 30 % del cortante de su entrepiso, o más, van multiplicadas por 1.25. Entrepisos con alguno: {storeys}.",
				EN: "The seismic forces of each wall or frame that takes 30 % of its storey's shear, or more, are multiplied by 1.25. Storeys with one: {storeys}."}},
		"e060.verticalEarthquake": {Topic: TopicStability,
			Title: i18n.Text{ES: "Sismo vertical", EN: "Vertical earthquake"},
			Demand: i18n.Text{
				ES: "Una fracción 2/3·Z·U·S del peso sísmico actúa junto con el sismo horizontal, en su peor sentido, en columnas, muros, voladizos y luces grandes.",
				EN: "A share of 2/3·Z·U·S of the seismic weight acts with the horizontal earthquake, in its worse sense, on columns, walls, cantilevers and long spans."},
			Advice: i18n.Text{ES: "Marque «Con el sismo vertical» en la pestaña Elemento.", EN: "Tick “With the vertical earthquake” on the Member tab."}},
		"e060.sway": {Topic: TopicStability,
			Title: i18n.Text{ES: "Índice de estabilidad Q", EN: "Stability index Q"},
			Demand: i18n.Text{
				ES: "Con Q > 0.06, los momentos y cortantes sísmicos de columnas y vigas se amplifican por δs = 1/(1 − Q). Más allá de δs = 1.5 hace falta un análisis de segundo orden. ΣPu es 1.25 veces el peso sísmico de arriba.",
				EN: "With Q > 0.06, the seismic moments and shears of columns and beams are magnified by δs = 1/(1 − Q). Past δs = 1.5 a second-order analysis is needed. ΣPu is 1.25 times the seismic weight above."},
			Formula: symbols("Q = ΣPu·0.75R / (K·h) = {P} · 0.75 · {R} / ({K} · {h}) = {result}\nδs = {delta}"),
			Advice:  i18n.Text{ES: "Rigidice ese entrepiso: aquí δs se limitó a 1.5, que no alcanza.", EN: "Stiffen that storey: δs was held to 1.5 here, which is not enough."}},
		"e060.room": {Topic: TopicSection,
			Title: i18n.Text{ES: "Espacio para las barras", EN: "Room for the bars"},
			Demand: i18n.Text{
				ES: "Con {cover} de recubrimiento no caben ni cuatro barras con su estribo, así que los elementos de esta sección quedan sin acero y sin diseñar.",
				EN: "With a cover of {cover} not even four bars fit with their hoop, so the members of this section get no steel and are not designed."},
			Advice: i18n.Text{
				ES: "La sección es insuficiente: agrándela. Si es un confinamiento de albañilería, se diseña con la E.070, no aquí.",
				EN: "The section is too small: enlarge it. If it confines masonry, it is designed to E.070, not here."}},

		"e060.fit": {Topic: TopicDetailing,
			Title:  i18n.Text{ES: "Separación libre entre barras", EN: "Clear distance between bars"},
			Demand: i18n.Text{ES: "Las barras deben caber en la sección y dejar pasar el concreto.", EN: "The bars must fit in the section and let the concrete through."},
			Advice: i18n.Text{ES: "Use menos barras, más gruesas, o agrande la sección.", EN: "Use fewer, thicker bars, or enlarge the section."}},
		"e060.interaction": {Topic: TopicBending,
			Title: i18n.Text{ES: "Flexocompresión biaxial", EN: "Axial force and biaxial bending"},
			Demand: i18n.Text{
				ES: "Cada combinación, con cada signo del sismo en P y en los dos momentos, cae dentro de la superficie de diseño, hallada por compatibilidad de deformaciones. La relación se mide sobre el rayo desde el origen.\nRige {combination}, {where}.",
				EN: "Each combination, with each sign of the earthquake in P and in both moments, lies within the design surface, found by strain compatibility. The ratio is measured along the ray from the origin.\nThe worst is {combination}, {where}."},
			Formula: i18n.Text{
				ES: "Pu = {Pu};  Mu2 = {MH};  Mu3 = {MB}\nφPn = {Pn};  φMn2 = {MnH};  φMn3 = {MnB}\nPo = 0.85·f'c·(Ag − Ast) + fy·Ast = {Po};  φPn,máx = {cap}\nAst = {Ast};  requerido ≈ {required}",
				EN: "Pu = {Pu};  Mu2 = {MH};  Mu3 = {MB}\nφPn = {Pn};  φMn2 = {MnH};  φMn3 = {MnB}\nPo = 0.85·f'c·(Ag − Ast) + fy·Ast = {Po};  φPn,max = {cap}\nAst = {Ast};  required ≈ {required}"},
			Advice: i18n.Text{ES: "Ponga más acero; si ya no cabe, agrande la sección o suba f'c.", EN: "Add steel; if no more fits, enlarge the section or raise f'c."}},
		"e060.shear": {Topic: TopicShear,
			Title:  i18n.Text{ES: "Cortante {where}", EN: "Shear {where}"},
			Demand: i18n.Text{ES: "Vu ≤ φ(Vc + Vs), con φ = 0.85 y √f'c en kgf/cm². El factor k recoge la carga axial.", EN: "Vu ≤ φ(Vc + Vs), with φ = 0.85 and √f'c in kgf/cm². The factor k takes in the axial force."},
			Formula: symbols("Nu = {Nu}\nVc = 0.53·k·√f'c·bw·d = 0.53 · {axial} · {root} · {bw} · {d} = {Vc}\n" +
				"Vs = min(Av·fy·d/s, 2.1·√f'c·bw·d) = min({Av} · {fy} · {d} / {s}, …) = {Vs}\nφVn = 0.85 · ({Vc} + {Vs}) = {limit}"),
			Advice: i18n.Text{ES: "Junte los estribos, engruéselos o agregue ramas.", EN: "Bring the hoops closer, thicken them or add legs."}},
		"e060.shearLimit": {Topic: TopicShear,
			Title:   i18n.Text{ES: "Cortante máximo de la sección, {where}", EN: "Greatest shear of the section, {where}"},
			Demand:  i18n.Text{ES: "Ningún estribo aporta más de 2.1·√f'c·bw·d.", EN: "No hoops add more than 2.1·√f'c·bw·d."},
			Formula: symbols("φ(Vc + 2.1·√f'c·bw·d) = 0.85 · ({Vc} + 2.1 · {root} · {bw} · {d}) = {limit}"),
			Advice:  i18n.Text{ES: "La sección es insuficiente: ensánchela o suba f'c.", EN: "The section is too small: widen it or raise f'c."}},
		"e060.leastHoops": {Topic: TopicShear,
			Title:   i18n.Text{ES: "Estribos mínimos {where}", EN: "Least hoops {where}"},
			Demand:  i18n.Text{ES: "Rigen donde Vu pasa de φVc/2.", EN: "They apply where Vu passes φVc/2."},
			Formula: symbols("Av ≥ max(0.2·√f'c, 3.5 kgf/cm²)·bw·s/fy = {v} · {bw} · {s} / {fy} = {limit}"),
			Advice:  i18n.Text{ES: "Junte los estribos o agregue ramas.", EN: "Bring the hoops closer or add legs."}},
		"e060.hoopSize": {Topic: TopicDetailing,
			Title: i18n.Text{ES: "Diámetro del estribo", EN: "Diameter of the hoops"},
			Demand: i18n.Text{
				ES: "8 mm con barras de hasta 5/8\", 3/8\" hasta 1\" y 1/2\" con mayores. En vigas de 21.5, al menos 3/8\". La barra más gruesa mide {db}.",
				EN: "8 mm with bars up to 5/8\", 3/8\" up to 1\" and 1/2\" with thicker ones. In beams under 21.5, at least 3/8\". The thickest bar is {db}."},
			Advice: i18n.Text{ES: "Use un estribo más grueso.", EN: "Use thicker hoops."}},
		"e060.endSpacing": {Topic: TopicDetailing,
			Title:   i18n.Text{ES: "Espaciamiento de estribos en los extremos", EN: "Spacing of hoops at the ends"},
			Demand:  i18n.Text{ES: "En {Lo} desde cada cara, no pasa de {limits}.", EN: "Over {Lo} from each face, it is at most {limits}."},
			Formula: symbols("d = {d};  db = {db}\nb = {b};  db = {db}"),
			Advice:  i18n.Text{ES: "Júntelos a {limit} o menos.", EN: "Bring them to {limit} or closer."}},
		"e060.spacing": {Topic: TopicDetailing,
			Title:   i18n.Text{ES: "Espaciamiento de estribos en el centro", EN: "Spacing of hoops between the ends"},
			Demand:  i18n.Text{ES: "No pasa de {limits}.", EN: "It is at most {limits}."},
			Formula: symbols("d = {d}\nb = {b};  db = {db}"),
			Advice:  i18n.Text{ES: "Júntelos a {limit} o menos.", EN: "Bring them to {limit} or closer."}},
		"e060.legs": {Topic: TopicDetailing,
			Title:  i18n.Text{ES: "Ramas de estribo {where}", EN: "Legs of the hoops {where}"},
			Demand: i18n.Text{ES: "Hacen falta las suficientes para que {limits}.", EN: "There must be enough that {limits}."},
			Advice: i18n.Text{ES: "Agregue ramas, y barras que las reciban si faltan.", EN: "Add legs, and bars for them to hold if there are too few."}},
		"e060.leastSide": {Topic: TopicSection,
			Title:  i18n.Text{ES: "Ancho mínimo", EN: "Least width"},
			Demand: i18n.Text{ES: "Al menos 25 cm, y un cuarto del otro lado, que mide {h}.", EN: "At least 25 cm, and a quarter of the other side, which is {h}."},
			Advice: i18n.Text{ES: "La sección es insuficiente: ensánchela a {limit}.", EN: "The section is too small: widen it to {limit}."}},
	})
	describeRemarks(remarks{
		"e060.onePitch": {
			ES: "Una espiral lleva un solo paso, el de los extremos, en toda la altura. No se usó el espaciamiento de {typed} dado para el centro: constrúyala a {result}.",
			EN: "A spiral has one pitch, that of its ends, all the way up. The spacing of {typed} given for the middle was not used: build it at {result}."},
		"e060.noFrames": {
			ES: "Casi no hay pórticos en esta dirección: elija el sistema de muros en Sitio y norma.",
			EN: "There are hardly any frames in this direction: choose the wall system on the Site and code page."},
		"e060.verticalIncluded": {
			ES: "Es el término SV de las combinaciones. Actúa en columnas y placas, en los voladizos, en las vigas de 8 m de luz libre o más y en las que cargan una columna o un muro.",
			EN: "It is the term EV of the combinations. It acts in columns and piers, in cantilevers, in beams with a clear span of 8 m or more and in those that carry a column or a wall."},
		"e060.verticalLeftOut": {
			ES: "El proyecto lo deja fuera, lo que solo sirve para comparar con otro diseño.",
			EN: "The project leaves it out, which serves only for comparing with another design."},
		"e060.forcesRaised": {
			ES: "El sismo ya incluye un factor {factor}, por redundancia, por el 25 % de los pórticos o por efectos P-Δ.",
			EN: "The earthquake already includes a factor of {factor}, for redundancy, the frames' 25 % or P-Δ effects."},
		"e060.byAnalysis": {ES: "Vu es el mayor de las combinaciones: {Va}.", EN: "Vu is the greatest of the combinations: {Va}."},
		"e060.byCapacity": {
			ES: "Vu es el menor entre el cortante por capacidad, con Mn, y el de las combinaciones con 2.5 veces el sismo ({V25}); y no menos que el del análisis ({Va}).\nVu es el cortante por capacidad, con Mpr = 1.25·Mn ({Vpr}), y no menos que el del análisis ({Va}).",
			EN: "Vu is the lesser of the capacity shear, with Mn, and that of the combinations with 2.5 times the earthquake ({V25}); and no less than the analysis's ({Va}).\nVu is the capacity shear, with Mpr = 1.25·Mn ({Vpr}), and no less than the analysis's ({Va})."},
	})
	nameTerms(terms{
		"e060.frames":      {ES: "pórticos", EN: "frames"},
		"e060.dualOne":     {ES: "dual tipo I", EN: "dual, type I"},
		"e060.dualTwo":     {ES: "dual tipo II", EN: "dual, type II"},
		"e060.otherSystem": {ES: "según el cortante en los muros", EN: "by the shear in the walls"},
		"e060.gravity":     {ES: "1.4CM + 1.7CV", EN: "1.4D + 1.7L"},
		"e060.heavyX":      {ES: "1.25(CM + CV) ± SX", EN: "1.25(D + L) ± EX"},
		"e060.heavyY":      {ES: "1.25(CM + CV) ± SY", EN: "1.25(D + L) ± EY"},
		"e060.lightX":      {ES: "0.9CM ± SX", EN: "0.9D ± EX"},
		"e060.lightY":      {ES: "0.9CM ± SY", EN: "0.9D ± EY"},
		"e060.heavyXV":     {ES: "1.25(CM + CV) ± SX ± SV", EN: "1.25(D + L) ± EX ± EV"},
		"e060.heavyYV":     {ES: "1.25(CM + CV) ± SY ± SV", EN: "1.25(D + L) ± EY ± EV"},
		"e060.lightXV":     {ES: "0.9CM ± SX ± SV", EN: "0.9D ± EX ± EV"},
		"e060.lightYV":     {ES: "0.9CM ± SY ± SV", EN: "0.9D ± EY ± EV"},
		"e060.atTop":       {ES: "arriba", EN: "at the top"},
		"e060.atBottom":    {ES: "abajo", EN: "at the bottom"},
		"e060.alongB":      {ES: "a lo largo de b (eje 3)", EN: "along b (axis 3)"},
		"e060.alongH":      {ES: "a lo largo de h (eje 2)", EN: "along h (axis 2)"},
	})
}
