package wording

import (
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/performance"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Sense writes the sense of a push, as "−X".
func Sense(sense performance.Sense) string {
	return strings.ToUpper(strings.Replace(string(sense), "-", "−", 1))
}

// Pattern names a load pattern.
func Pattern(l i18n.Locale, pattern model.LoadPattern) string {
	switch pattern {
	case model.TriangularPattern:
		return "triangular"
	case model.UniformPattern:
		return l.T("uniforme", "uniform")
	}
	return "modal"
}

var levels = [...][2]i18n.Text{
	{{ES: "totalmente operacional", EN: "fully operational"}, {ES: "TO", EN: "FO"}},
	{{ES: "operacional", EN: "operational"}, {ES: "O", EN: "O"}},
	{{ES: "seguridad de vida", EN: "life safety"}, {ES: "SV", EN: "LS"}},
	{{ES: "cerca del colapso", EN: "near collapse"}, {ES: "CC", EN: "NC"}},
	{{ES: "colapso", EN: "collapse"}, {ES: "C", EN: "C"}},
}

// Level names one of Vision 2000's levels, up to collapse.
func Level(l i18n.Locale, level performance.Level) string { return l.Say(levels[level][0]) }

// LevelInitials abbreviates it.
func LevelInitials(l i18n.Locale, level performance.Level) string { return l.Say(levels[level][1]) }

var hazards = map[performance.Hazard][2]i18n.Text{
	performance.Service: {{ES: "Servicio", EN: "Service"}, {ES: "sismo de servicio", EN: "service earthquake"}},
	performance.Design:  {{ES: "Diseño", EN: "Design"}, {ES: "sismo de diseño", EN: "design earthquake"}},
	performance.Maximum: {{ES: "Máximo", EN: "Maximum"}, {ES: "sismo máximo", EN: "maximum earthquake"}},
	performance.Site:    {{ES: "Del sitio", EN: "Site"}, {ES: "espectro del sitio", EN: "site spectrum"}},
}

// Hazard labels one of a pushover's earthquakes.
func Hazard(l i18n.Locale, hazard performance.Hazard) string { return l.Say(hazards[hazard][0]) }

// Earthquake names it within a sentence.
func Earthquake(l i18n.Locale, hazard performance.Hazard) string { return l.Say(hazards[hazard][1]) }

// HingeState names the range that a hinge is in.
func HingeState(l i18n.Locale, state performance.State) string {
	return [...]string{l.T("Elástica", "Elastic"), l.T("Fluencia–IO", "Yield–IO"), "IO–LS", "LS–CP", "> CP"}[state]
}

// HingeSpot says where on its member a hinge is or, in a wall, which material governs at a step.
func HingeSpot(l i18n.Locale, h *performance.Hinge, step int) string {
	switch part := h.Place.Part; {
	case part == model.PartBrace || part == model.PartInfill:
		return l.T("diagonal (ε)", "diagonal (ε)")
	case h.Fibres && h.DeformationAt(step) < 0:
		return l.T("concreto (ε)", "concrete (ε)")
	case h.Fibres:
		return l.T("acero (ε)", "steel (ε)")
	case part == model.PartColumn && h.Along < 0.05:
		return l.T("pie", "foot")
	case part == model.PartColumn:
		return l.T("cabeza", "head")
	}
	return l.Tf("a %s del inicio", "%s from the start", l.WithUnit(i18n.Fixed(h.Along*h.Place.At[0].Distance(h.Place.At[1]), 2), model.Length))
}

// Performance says in a sentence how a building fares in an earthquake.
func Performance(l i18n.Locale, r *performance.Result, e *performance.Earthquake) string {
	name, roof := Capitalise(Earthquake(l, e.Hazard)), l.Qty(e.Performance.Roof, model.Size)
	switch {
	case r.Brittle && e.Level == performance.Beyond:
		text := l.Tf("%s: falla frágil, sin nivel de desempeño. %s", "%s: brittle failure, with no performance level. %s", name, FirstShearFailure(l, r))
		if e.Performance.Found {
			text += l.Tf(" Sin fallas por cortante, el punto de desempeño estaría en %s.", " With no shear failures, the performance point would be at %s.", roof)
		}
		return text
	case e.Performance.Found:
		return l.Tf("%s: nivel «%s». El punto de desempeño está en %s y %s.", "%s: level “%s”. The performance point is at %s and %s.",
			name, Level(l, e.Level), roof, l.Qty(e.Performance.Shear, model.Force))
	case r.Failed():
		return l.Tf("%s: no hay punto de desempeño. El edificio agota su capacidad a los %s, antes de lo que el sismo exige.",
			"%s: there is no performance point. The building runs out of capacity at %s, short of what the earthquake demands.", name, roof)
	}
	return l.Tf("%s: la curva termina en %s, antes del punto de desempeño y sin que el edificio haya fallado.",
		"%s: the curve ends at %s, short of the performance point and before the building has failed.", name, roof)
}

// FirstShearFailure says in a sentence when and where a push first fails in shear.
func FirstShearFailure(l i18n.Locale, r *performance.Result) string {
	first := &r.ShearFailures[0]
	if first.Step == 0 {
		return l.Tf("La primera falla por cortante ocurre ya con la carga de gravedad: %s.", "The first shear failure comes under the gravity load alone: %s.", Place(l, first.Place))
	}
	return l.Tf("La primera falla por cortante ocurre a los %s: %s.", "The first shear failure comes at %s: %s.", l.Qty(first.Roof, model.Size), Place(l, first.Place))
}

// PushoverAssumptions lists what a pushover takes for granted or leaves out.
func PushoverAssumptions(l i18n.Locale) []string {
	return []string{
		l.T("La carga de gravedad es CM + 0.25 CV. Las resistencias son nominales (f'c y fy, sin φ), no las esperadas.",
			"The gravity load is D + 0.25 L. Strengths are nominal (f'c and fy, with no φ), not expected ones."),
		l.T("Las rótulas automáticas siguen las tablas de ASCE 41-17, están en las caras de los nudos y endurecen 10 %. Las de columna combinan la carga axial con ambos momentos. La losa no aporta a la resistencia de las vigas.",
			"Automatic hinges follow ASCE 41-17's tables, lie at the joints' faces and harden by 10%. A column's combines the axial load with both moments. The slab adds nothing to a beam's strength."),
		l.T("Las placas son de fibras (Mander y Park), sin tracción en el concreto y elásticas en cortante. Sus límites IO, LS y CP son deformaciones unitarias usuales, no de ASCE 41.",
			"Walls are fibres (Mander and Park), with no tension in the concrete, and elastic in shear. Their IO, LS and CP limits are customary strains, not ASCE 41's."),
		l.T("El cortante se compara con Vn de E.060. La primera falla agota la capacidad: ahí terminan la ductilidad y los niveles de desempeño. El resto de la curva, y los desplazamientos que se leen en él, suponen que el elemento sigue resistiendo.",
			"Shear is compared with E.060's Vn. The first failure ends the capacity, and with it the ductility and the performance levels. The rest of the curve, and the displacements read on it, assume that the member goes on carrying its shear."),
		l.T("No se modelan la falla de nudos, empalmes ni anclajes, el pandeo de barras, el levantamiento de la cimentación ni la excentricidad accidental.",
			"Not modelled: failure of joints, splices or anchorages, buckling of bars, uplift of the foundation, and accidental eccentricity."),
		l.T("Lo que el proyecto no indica para ASCE 7 (espectro, sistema, categoría de riesgo) se deduce de sus datos de E.030.",
			"What the project does not give for ASCE 7 (spectrum, system, risk category) follows from its E.030 data."),
		l.T("Los sismos son múltiplos del espectro elástico de la norma, con su factor de importancia. El reparto 30/30/20/20 % de Visión 2000 es el usual; no se cotejó con su fuente. Las reglas de ASCE 41 y FEMA 440 se cotejaron con otros programas, no con su texto.",
			"The earthquakes are multiples of the standard's elastic spectrum, with its importance factor. Vision 2000's 30/30/20/20% split is the customary one; it was not checked against its source. The rules of ASCE 41 and FEMA 440 were checked against other programs, not against their text."),
	}
}
