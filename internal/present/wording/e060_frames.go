package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// The rules of beams.
func init() {
	moreBars := i18n.Text{ES: "Agregue barras en esa cara.", EN: "Add bars on that face."}
	describeRules(rules{
		"e060.flexure": {Topic: TopicBending,
			Title: i18n.Text{ES: "Flexión {where}, acero {face}", EN: "Bending {where}, {face} steel"},
			Demand: i18n.Text{
				ES: "Mu ≤ φMn, con φ = 0.90. Mn sale de la compatibilidad de deformaciones, con las barras de ambas caras y sin la losa.\nRige {combination}.",
				EN: "Mu ≤ φMn, with φ = 0.90. Mn comes from strain compatibility, with the bars of both faces and without the slab.\nThe worst is {combination}."},
			Formula: i18n.Text{
				ES: "MCM = {MD};  MCV = {ML}\nMS = ±{ME}\nMSV = ±{MV}\nAs = {As};  As' = {As'};  d = {d};  c = {c}\nφMn = 0.90 · {Mn} = {limit}\nAs requerido por Mu = {required}",
				EN: "MD = {MD};  ML = {ML}\nME = ±{ME}\nMEV = ±{MV}\nAs = {As};  As' = {As'};  d = {d};  c = {c}\nφMn = 0.90 · {Mn} = {limit}\nAs required by Mu = {required}"},
			Advice: i18n.Text{ES: "Agregue barras en esa cara; si ya no caben, agrande la viga, o la columna si es ella la que limita su diámetro.", EN: "Add bars on that face; if no more fit, enlarge the beam, or the column if that is what limits their size."}},
		"e060.leastSteel": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Acero corrido mínimo, {face}", EN: "Least running steel, {face}"},
			Formula: symbols("As ≥ 0.7·√f'c·bw·d/fy = 0.7 · {root} · {bw} · {d} / {fy} = {limit}"),
			Advice:  i18n.Text{ES: "Ponga más barras corridas.", EN: "Add running bars."}},
		"e060.cracking": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Resistencia sobre el agrietamiento", EN: "Strength over cracking"},
			Demand:  i18n.Text{ES: "φMn ≥ 1.2·Mcr en toda sección. Rige el acero {face} {where}.", EN: "φMn ≥ 1.2·Mcr in every section. The worst is the {face} steel {where}."},
			Formula: symbols("Mcr = 2·√f'c·Ig/yt = {Mcr}"), Advice: moreBars},
		"e060.ductility": {Topic: TopicBending,
			Title: i18n.Text{ES: "Acero máximo: profundidad del eje neutro", EN: "Greatest steel: depth of the neutral axis"},
			Demand: i18n.Text{
				ES: "El acero fluye bien antes de que el concreto se aplaste: As ≤ 0.75·Asb, o εt ≥ 0.004. Rige el acero {face} {where}.",
				EN: "The steel yields well before the concrete crushes: As ≤ 0.75·Asb, or εt ≥ 0.004. The worst is the {face} steel {where}."},
			Advice: i18n.Text{ES: "Agregue barras en la cara opuesta, o agrande la viga.", EN: "Add bars on the opposite face, or enlarge the beam."}},
		"e060.mostSteel": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Cuantía máxima en tracción", EN: "Greatest ratio in tension"},
			Demand:  i18n.Text{ES: "Rige el acero {face} {where}.", EN: "The worst is the {face} steel {where}."},
			Formula: symbols("ρ = As/(bw·d) = {As} / ({bw} · {d}) = {result}"),
			Advice:  i18n.Text{ES: "Quite barras, o agrande la viga.", EN: "Take bars out, or enlarge the beam."}},
		"e060.faceMoments": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Resistencia positiva {where}", EN: "Sagging strength {where}"},
			Formula: symbols("Mn⁺ ≥ Mn⁻/{share} = {Mn} / {share} = {limit}"),
			Advice:  i18n.Text{ES: "Agregue barras inferiores en ese extremo.", EN: "Add bottom bars at that end."}},
		"e060.spanMoments": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Resistencia en cualquier sección", EN: "Strength in any section"},
			Demand:  i18n.Text{ES: "Al menos un cuarto de la mayor en un nudo. Rige el acero {face} {where}.", EN: "At least a quarter of the greatest at a joint. The worst is the {face} steel {where}."},
			Formula: symbols("Mn ≥ {Mn} / 4 = {limit}"), Advice: moreBars},
		"e060.shortSpan": {Topic: TopicSection,
			Title:  i18n.Text{ES: "Luz libre mínima", EN: "Least clear span"},
			Demand: i18n.Text{ES: "En pórticos y duales tipo II, cuatro veces el peralte, que mide {h}.", EN: "In frames and dual II systems, four times the depth, which is {h}."},
			Advice: i18n.Text{ES: "La viga es muy peraltada para su luz: reduzca el peralte, o cierre el vano con un muro.", EN: "The beam is too deep for its span: make it shallower, or close the bay with a wall."}},
		"e060.diagonals": {Topic: TopicShear,
			Title:   i18n.Text{ES: "Viga de acoplamiento sin diagonales", EN: "Coupling beam without diagonals"},
			Demand:  i18n.Text{ES: "Con una luz ({ln}) menor de dos peraltes, un cortante mayor exige barras en diagonal.", EN: "With a span ({ln}) under two depths, a greater shear calls for diagonal bars."},
			Formula: symbols("1.04·√f'c·bw·h = 1.04 · {root} · {bw} · {h} = {limit}"),
			Advice:  i18n.Text{ES: "Diseñe las diagonales aparte (21.9.9.5), o reduzca el peralte.", EN: "Design the diagonals apart (21.9.9.5), or make the beam shallower."}},
		"e060.barInJoint": {Topic: TopicDetailing,
			Title:  i18n.Text{ES: "Barra que atraviesa el nudo {where}", EN: "Bar through the joint {where}"},
			Demand: i18n.Text{ES: "La columna mide {h} a lo largo de la viga, y debe medir al menos 20 diámetros.", EN: "The column is {h} along the beam, and must be at least 20 diameters."},
			Advice: i18n.Text{ES: "Use barras más delgadas, o alargue la columna.", EN: "Use thinner bars, or lengthen the column."}},
	})
	describeRemarks(remarks{"e060.beamMoments": symbols("= (M1 + M2)/ln + Vg = ({M1} + {M2}) / {ln} + {Vg} = {Vcap}")})
	nameTerms(terms{
		"e060.atFrom":       {ES: "al inicio", EN: "at the start"},
		"e060.atSpan":       {ES: "al centro", EN: "in the span"},
		"e060.atTo":         {ES: "al final", EN: "at the end"},
		"e060.atEnds":       {ES: "en los extremos", EN: "at the ends"},
		"e060.between":      {ES: "en el centro", EN: "between the ends"},
		"e060.top":          {ES: "superior", EN: "top"},
		"e060.bottom":       {ES: "inferior", EN: "bottom"},
		"e060.shearSpacing": {ES: "d/2 ni 60 cm, o de la mitad si Vs pasa de 1.1·√f'c·bw·d", EN: "d/2 and 60 cm, or half that if Vs passes 1.1·√f'c·bw·d"},
		"e060.beamEndsOne":  {ES: "d/4 (basta con 15 cm), 10·db, 24 diámetros del estribo ni 30 cm, ni del límite por cortante", EN: "d/4 (15 cm is close enough), 10·db, 24 hoop diameters, 30 cm and the limit for shear"},
		"e060.beamEndsTwo":  {ES: "d/4, 8·db, 24 diámetros del estribo ni 30 cm", EN: "d/4, 8·db, 24 hoop diameters and 30 cm"},
		"e060.beamLegs":     {ES: "no disten más de 30 cm", EN: "they are at most 30 cm apart"},
	})
}

// The rules of columns and their joints.
func init() {
	enlarge := i18n.Text{ES: "La sección es insuficiente: agrándela en esa dirección, o arriostre la columna.", EN: "The section is too small: enlarge it in that direction, or brace the column."}
	describeRules(rules{
		"e060.leastRatio": {Topic: TopicBending,
			Title:   i18n.Text{ES: "Cuantía mínima", EN: "Least ratio of steel"},
			Formula: symbols("ρ = Ast/Ag = {Ast} / {Ag} = {result}"),
			Advice:  i18n.Text{ES: "Ponga más barras, o más gruesas.", EN: "Add bars, or thicken them."}},
		"e060.mostRatio": {Topic: TopicBending,
			Title:  i18n.Text{ES: "Cuantía máxima", EN: "Greatest ratio of steel"},
			Demand: i18n.Text{ES: "El acero longitudinal no pasa del 6 % de la sección.", EN: "The longitudinal steel is at most 6 % of the section."},
			Advice: i18n.Text{ES: "Quite barras, o agrande la sección.", EN: "Take bars out, or enlarge the section."}},
		"e060.slenderness": {Topic: TopicSection,
			Title: i18n.Text{ES: "Esbeltez {where}", EN: "Slenderness {where}"},
			Demand: i18n.Text{
				ES: "No pasa de 100. Sus efectos se desprecian hasta 34 − 12·M1/M2, sin pasar de 40.",
				EN: "It is at most 100. Its effects are ignored up to 34 − 12·M1/M2, and at most 40."},
			Formula: symbols("k·lu/r = {k} · {lu} / {r} = {result}"), Advice: enlarge},
		"e060.buckling": {Topic: TopicSection,
			Title:   i18n.Text{ES: "Pandeo {where}", EN: "Buckling {where}"},
			Formula: symbols("EI = 0.4·Ec·Ig/(1 + βd)\nPu ≤ 0.75·π²·EI/lu² = 0.75 · {Pc} = {limit}"), Advice: enlarge},
		"e060.confinement": {Topic: TopicDetailing,
			Title:   i18n.Text{ES: "Confinamiento: ramas {where}", EN: "Confinement: legs {where}"},
			Formula: symbols("max(0.3·(Ag/Ach − 1), 0.09) = max(0.3 · ({Ag} / {Ach} − 1), 0.09) = {factor}\nAsh ≥ {factor}·s·bc·f'c/fy = {factor} · {s} · {bc} · {fc} / {fy} = {limit}"),
			Advice:  i18n.Text{ES: "Agregue ramas, engruese el estribo o júntelo en los extremos.", EN: "Add legs, thicken the hoops or bring them closer at the ends."}},
		"e060.spiral": {Topic: TopicDetailing,
			Title:   i18n.Text{ES: "Cuantía volumétrica del zuncho", EN: "Volumetric ratio of the spiral or hoops"},
			Demand:  i18n.Text{ES: "Al menos 0.45·(Ag/Ach − 1)·f'c/fy; en pórticos y duales tipo II, también 0.12·f'c/fy.", EN: "At least 0.45·(Ag/Ach − 1)·f'c/fy; in frames and dual II systems, 0.12·f'c/fy too."},
			Formula: symbols("Dc = {Dc};  s = {s}\nρs ≥ {factor} · {fc} / {fy} = {limit}"),
			Advice:  i18n.Text{ES: "Reduzca el paso, o use una barra más gruesa.", EN: "Shorten the pitch, or use a thicker bar."}},
		"e060.spiralBars": {Topic: TopicDetailing,
			Title:  i18n.Text{ES: "Barras dentro de la espiral", EN: "Bars within the spiral"},
			Demand: i18n.Text{ES: "Una espiral rodea al menos seis barras.", EN: "A spiral goes around at least six bars."},
			Advice: i18n.Text{ES: "Ponga más barras.", EN: "Add bars."}},
		"e060.strongColumn": {Topic: TopicJoint,
			Title: i18n.Text{ES: "Columna fuerte, viga débil, {where}", EN: "Strong column, weak beam, {where}"},
			Demand: i18n.Text{
				ES: "ΣMnc ≥ 1.2·ΣMnv, con la carga axial que da la menor resistencia y el peor sentido del sismo. No se cuenta el acero de la losa.",
				EN: "ΣMnc ≥ 1.2·ΣMnv, with the axial force that gives the least strength and the worse sense of sway. The slab's steel is not counted."},
			Formula: symbols("ΣMnc/ΣMnv = {Mnc} / {Mnv} = {result}"),
			Advice: i18n.Text{
				ES: "Refuerce o agrande las columnas. Si no, la norma pide confinar esta en toda su altura.",
				EN: "Strengthen or enlarge the columns. Otherwise the standard asks for this one to be confined over its whole height."}},
		"e060.jointHoops": {Topic: TopicJoint,
			Title: i18n.Text{ES: "Estribos en el nudo: ramas {where}", EN: "Hoops in the joint: legs {where}"},
			Demand: i18n.Text{
				ES: "Los estribos de los extremos de la columna siguen por el nudo, a {s}. En pórticos y duales tipo II lo confinan como a la columna, o con la mitad si tiene vigas en las cuatro caras.",
				EN: "The hoops of the column's ends carry on through the joint, at {s}. In frames and dual II systems they confine it as they do the column, or by half if it has beams on all four faces."},
			Formula: symbols("Av ≥ max(0.2·√f'c, 3.5 kgf/cm²)·bw·s/fy = {least}\nAv ≥ {share}·Ash = {share} · {Ash}"),
			Advice:  i18n.Text{ES: "Agregue ramas, engruese el estribo o júntelo en los extremos.", EN: "Add legs, thicken the hoops or bring them closer at the ends."}},
		"e060.jointShear": {Topic: TopicJoint,
			Title:   i18n.Text{ES: "Cortante en el nudo {where}", EN: "Shear in the joint {where}"},
			Demand:  i18n.Text{ES: "Caras cubiertas en sus tres cuartas partes por una viga: {faces}.", EN: "Faces that a beam covers by three quarters: {faces}."},
			Formula: symbols("Vu = 1.25·fy·(As1 + As2) − Vcol = 1.25 · {fy} · {As} − {Vcol} = {result}\nφVn = φ·{gamma}·√f'c·h·bj = 0.85 · {gamma} · {root} · {h} · {bj} = {limit}"),
			Advice:  i18n.Text{ES: "El nudo es insuficiente: agrande la columna, o dé más peralte y menos acero a las vigas.", EN: "The joint is too small: enlarge the column, or give the beams more depth and less steel."}},
	})
	describeRemarks(remarks{
		"e060.columnMoments": {
			ES: "Los momentos son los mayores en el rango de cargas axiales; con Mpr, sin pasar de lo que entregan las vigas.\n= (M1 + M2)/ln = ({M1} + {M2}) / {ln} = {Vcap}",
			EN: "The moments are the greatest over the range of axial forces; with Mpr, no more than the beams deliver.\n= (M1 + M2)/ln = ({M1} + {M2}) / {ln} = {Vcap}"},
		"e060.magnified": {
			ES: "La columna es esbelta: su mayor momento, al menos Pu·(15 mm + 0.03h), va amplificado hasta δns = {delta}.",
			EN: "The column is slender: its greater moment, at least Pu·(15 mm + 0.03h), is magnified by up to δns = {delta}."},
		"e060.standsInWall": {
			ES: "En el plano de su muro es parte de él, y se diseña con su propia parte de las fuerzas. Fuera de ese plano es una columna de pórtico.",
			EN: "In its wall's plane it is part of the wall, and is designed with its own part of the forces. Across that plane it is a frame's column."},
		"e060.confinedAlong": {ES: "Se admite porque la columna va confinada en toda su altura (21.6.2.3).", EN: "It is allowed because the column is confined over its whole height (21.6.2.3)."},
		"e060.lightlyLoaded": {ES: "Aquí no se exige, porque Pu no pasa de 0.1·f'c·Ag (21.6.2.1).", EN: "It is not required here, since Pu is at most 0.1·f'c·Ag (21.6.2.1)."},
		"e060.detailJoints":  {ES: "Con más del 4 %, los planos deben detallar los nudos.", EN: "With over 4 %, the drawings must detail the joints."},
	})
	nameTerms(terms{
		"e060.columnEndsOne": {ES: "8·db, la mitad del lado menor b ni 10 cm", EN: "8·db, half the lesser side b and 10 cm"},
		"e060.columnEndsTwo": {ES: "6·db, un tercio del lado menor b ni 10 cm", EN: "6·db, a third of the lesser side b and 10 cm"},
		"e060.spiralPitch":   {ES: "7.5 cm libres, ni del límite para estribos", EN: "7.5 cm clear, and the limit for hoops"},
		"e060.columnOne":     {ES: "16·db, 48 diámetros del estribo, el lado menor b, 30 cm ni el límite por cortante", EN: "16·db, 48 hoop diameters, the lesser side b, 30 cm and the limit for shear"},
		"e060.columnTwo":     {ES: "10·db, el lado menor b, 25 cm ni el límite por cortante", EN: "10·db, the lesser side b, 25 cm and the limit for shear"},
		"e060.columnLegsOne": {ES: "sujeten una de cada dos barras, sin dejar ninguna a más de 15 cm de una sujeta", EN: "they hold every other bar, and leave none more than 15 cm from a held one"},
		"e060.columnLegsTwo": {
			ES: "sujeten una de cada dos barras, sin dejar ninguna a más de 15 cm de una sujeta, y no disten más de 35 cm",
			EN: "they hold every other bar, leave none more than 15 cm from a held one, and are at most 35 cm apart"},
	})
}
