package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

func init() {
	describeRules(rules{
		"asce7.drift": {
			Title: i18n.Text{ES: "Deriva", EN: "Drift"},
			Demand: i18n.Text{
				ES: "La deriva de diseño de cada entrepiso, del análisis modal espectral, no pasa de la admisible para su categoría de riesgo («todas las demás estructuras»).",
				EN: "No storey's design drift, from the modal spectral analysis, passes the one allowed for its risk category (“all other structures”)."},
			Formula: symbols("Δ/h = Cd·δe / (Ie·h) = {Cd} · {elastic} / ({Ie} · {h}) = {result}"),
			Advice: i18n.Text{
				ES: "La deriva debe bajar un {excess}. Agregue o alargue placas en esa dirección, o dé más peralte a columnas y vigas.",
				EN: "The drift must fall by {excess}. Add or lengthen walls in that direction, or deepen the columns and beams."}},
		"asce7.coefficient": {
			Title: i18n.Text{ES: "Coeficiente sísmico Cs", EN: "Seismic response coefficient Cs"},
			Demand: i18n.Text{
				ES: "Cs sigue al espectro dividido entre R/Ie, sin bajar de sus mínimos.",
				EN: "Cs follows the spectrum divided by R/Ie, and stays above its floors."}},
		"asce7.minimumShear": {
			Title: i18n.Text{ES: "Cortante mínimo", EN: "Minimum shear"},
			Demand: i18n.Text{
				ES: "El cortante basal dinámico llega al 100 % del estático; si no, se escalan las fuerzas. Se usan todos los modos.",
				EN: "The dynamic base shear reaches 100 % of the static one; if it does not, forces are scaled. All the modes are used."},
			Formula: symbols("V = Cs·W = {Cs} · {W} = {limit}")},
		"asce7.staticMethod": {
			Title: i18n.Text{ES: "Análisis solo estático", EN: "Static analysis alone"},
			Demand: i18n.Text{
				ES: "En las categorías D a F, la fuerza lateral equivalente basta hasta 48.8 m si no hay irregularidad de torsión, rigidez, masa o geometría; más arriba, solo sin irregularidades y con T < 3.5·Ts. La verificación usa el análisis modal.",
				EN: "In categories D to F, the equivalent lateral force is enough up to 48.8 m with no irregularity of torsion, stiffness, mass or geometry; above that, only with no irregularity and T < 3.5·Ts. The verdict uses the modal analysis."}},
		"asce7.stability": {Topic: TopicStability,
			Title: i18n.Text{ES: "Coeficiente de estabilidad θ", EN: "Stability coefficient θ"},
			Demand: i18n.Text{
				ES: "Sobre θmáx el entrepiso es potencialmente inestable. P es toda la carga muerta y viva sobre él; la deriva es la elástica del centro de masas, y β = 1.",
				EN: "Above θmax the storey is potentially unstable. P is all the dead and live load on it; the drift is the elastic one at the centre of mass, and β = 1."},
			Formula: i18n.Text{
				ES: "θ = P·(δe/h) / V = {P} · {elastic} / {V} = {result}\nθmáx = mín(0.5 / {Cd}, 0.25) = {limit}",
				EN: "θ = P·(δe/h) / V = {P} · {elastic} / {V} = {result}\nθmax = min(0.5 / {Cd}, 0.25) = {limit}"},
			Advice: i18n.Text{ES: "Rigidice ese entrepiso, o aligere los pisos que carga.", EN: "Stiffen that storey, or lighten the floors that it carries."}},
		"asce7.amplification": {Topic: TopicStability,
			Title: i18n.Text{ES: "Amplificación torsional Ax", EN: "Torsional amplification Ax"},
			Demand: i18n.Text{
				ES: "La excentricidad accidental del análisis estático se multiplica, piso por piso, por Ax, entre 1 y 3. El análisis modal no lo necesita, porque desplaza las masas (12.9.1.5).",
				EN: "The static analysis's accidental eccentricity is multiplied, floor by floor, by Ax, from 1 to 3. The modal analysis does not need it, since it shifts the masses (12.9.1.5)."},
			Formula: i18n.Text{ES: "Ax = (δmáx / 1.2·δprom)² = ({ratio} / 1.2)² → {result}", EN: "Ax = (δmax / 1.2·δavg)² = ({ratio} / 1.2)² → {result}"}},
		"asce7.combinations": {Topic: TopicStability,
			Title: i18n.Text{ES: "Combinaciones con sismo", EN: "Seismic combinations"},
			Demand: i18n.Text{
				ES: "Incluyen el sismo vertical, 0.2·SDS·D, y la redundancia ρ. Donde se exige sobrerresistencia, Ω0 = {Omega0} ocupa el lugar de ρ.",
				EN: "They include the vertical earthquake, 0.2·SDS·D, and the redundancy ρ. Where overstrength is required, Ω0 = {Omega0} takes the place of ρ."},
			Formula: symbols("(1.2 + 0.2·SDS)·D + L ± ρ·QE = {more}·D + L ± {rho}·QE\n(0.9 − 0.2·SDS)·D ± ρ·QE = {less}·D ± {rho}·QE")},
	})
	describeRemarks(remarks{
		"asce7.atCentre": {
			ES: "Se mide en el centro de masas y sin excentricidad accidental (12.8.4.2, 12.8.6). La E.030 la mide en el borde.",
			EN: "It is taken at the centre of mass, with no accidental eccentricity (12.8.4.2, 12.8.6). E.030 takes it at the edge."},
		"asce7.atEdges": {
			ES: "Por la irregularidad torsional, se mide en el borde y con excentricidad accidental (12.8.6).",
			EN: "Because of the torsional irregularity, it is taken at the edge, with accidental eccentricity (12.8.6)."},
		"asce7.limitOverRho": {
			ES: "Con solo pórticos, el límite se divide entre ρ (12.12.1.1).\n= {allowed} / {rho} = {limit}",
			EN: "With moment frames alone, the limit is divided by ρ (12.12.1.1).\n= {allowed} / {rho} = {limit}"},
		"asce7.withSecondOrder": {ES: "δe incluye el factor {secondOrder} por P-Δ.", EN: "δe includes the factor {secondOrder} for P-Δ."},
		"asce7.driftsScaled": {
			ES: "δe incluye el factor {scale}, porque rige el mínimo 0.5·S1 (12.9.1.4.2).",
			EN: "δe includes the factor {scale}, since the floor 0.5·S1 governs (12.9.1.4.2)."},
		"asce7.withThirtyPercent": {
			ES: "Por los sistemas no paralelos, las fuerzas y la deriva en el borde suman el 30 % del sismo perpendicular (12.5.3).",
			EN: "Because of the non-parallel systems, forces and edge drifts add 30 % of the perpendicular earthquake (12.5.3)."},
		"asce7.overstrengthApart": {
			ES: "Ω0 no entra en la envolvente ni en la página Concreto. Para lo que sostiene muros o pórticos discontinuos (12.3.3.3), elija «Envolvente con Ω0» en Fuerzas. Los colectores no se calculan.",
			EN: "Ω0 is neither in the envelope nor on the Concrete page. For what carries discontinuous walls or frames (12.3.3.3), choose “Envelope with Ω0” under Forces. Collectors are not worked out."},
		"asce7.directionsApart": {
			ES: "Cada dirección actúa sola. No se aplica 12.5.4, que pide el 100 % + 30 % en columnas y muros de dos sistemas que se cruzan, si el sismo les da mucha carga axial.",
			EN: "Each direction acts alone. 12.5.4 is not applied, which asks for 100 % + 30 % in columns and walls of two crossing systems, if the earthquake gives them much axial load."},
		"asce7.framesNotBare": {
			ES: "Hay muros, arriostres o tabiques que frenan a los pórticos, así que Ta es el de los demás sistemas (tabla 12.8-2).",
			EN: "Walls, braces or infill hold the frames back, so Ta is that of the other systems (table 12.8-2)."},
		"asce7.periodOfFrames":    symbols("= Ta = 0.0466·hn^0.9 = {Ta}; hn = {hn}"),
		"asce7.periodOfOthers":    symbols("= Ta = 0.0488·hn^0.75 = {Ta}; hn = {hn}"),
		"asce7.periodApproximate": symbols("= T = Ta = {T}"),
		"asce7.periodCapped":      {ES: "= T = mín(Tmodal, Cu·Ta) = mín({modal}, {Cu} · {Ta}) = {T}", EN: "= T = min(Tmodal, Cu·Ta) = min({modal}, {Cu} · {Ta}) = {T}"},
		"asce7.12.8-2":            symbols("= Cs = SDS / (R/Ie) = {SDS} / ({R} / {Ie}) = {result}   (12.8-2)"),
		"asce7.12.8-3":            symbols("= Cs = SD1 / (T·R/Ie) = {SD1} / ({T} · {R} / {Ie}) → {result}   (12.8-3)"),
		"asce7.12.8-4":            symbols("= Cs = SD1·TL / (T²·R/Ie) = {SD1} · {TL} / (({T})² · {R} / {Ie}) → {result}   (12.8-4)"),
		"asce7.12.8-5":            symbols("= Cs = 0.044·SDS·Ie ≥ 0.01: 0.044 · {SDS} · {Ie} → {result}   (12.8-5)"),
		"asce7.12.8-6":            symbols("= Cs = 0.5·S1 / (R/Ie) = 0.5 · {S1} / ({R} / {Ie}) = {result}   (12.8-6)"),
		"asce7.halfAgain":         {ES: "Incluye el factor 1.5 de la excepción de 11.4.8.", EN: "It includes the factor 1.5 of the exception in 11.4.8."},
		"asce7.amplified": {
			ES: "Como θ > 0.10, las derivas y las fuerzas en los elementos de ese entrepiso se multiplican por 1/(1 − θ) = {secondOrder}.",
			EN: "Since θ > 0.10, that storey's drifts and member forces are multiplied by 1/(1 − θ) = {secondOrder}."},
		"asce7.notAmplified": {ES: "Con θ ≤ 0.10 no hace falta considerar P-Δ.", EN: "With θ ≤ 0.10, P-Δ need not be considered."},
		"asce7.loadIsWeight": {ES: "En un modelo de pisos, P es el peso sísmico.", EN: "In a storey model, P is the seismic weight."},
	})
}
