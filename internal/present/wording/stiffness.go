package wording

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// OwnStiffness stands, in the list of sets, for the user's three factors.
const OwnStiffness model.StiffnessSet = "own"

// StiffnessSet is a set of stiffness factors, with its words.
type StiffnessSet struct {
	ID         model.StiffnessSet
	Name, Hint i18n.Text
}

var tableFactors = i18n.Text{ES: "Vigas 0.35, columnas 0.70 y muros agrietados 0.35.", EN: "Beams 0.35, columns 0.70 and cracked walls 0.35."}

// StiffnessSets lists those that the user may choose.
var StiffnessSets = []StiffnessSet{
	{"", i18n.Text{ES: "secciones brutas", EN: "gross sections"}, i18n.Text{ES: "Las que pide la E.030.", EN: "Those that E.030 asks for."}},
	{model.E060Cracked, i18n.Text{ES: "agrietada, E.060", EN: "cracked, E.060"}, tableFactors},
	{model.ACI318, i18n.Text{ES: "agrietada, ACI 318-19", EN: "cracked, ACI 318-19"}, tableFactors},
	{model.ACI318Formulas, i18n.Text{ES: "agrietada, fórmulas de ACI 318-19", EN: "cracked, ACI 318-19's formulas"}, i18n.Text{
		ES: "Cada elemento según sus fuerzas y su refuerzo. Donde no se dio el refuerzo se usan estas cuantías y, sin ellas, la tabla.", EN: "Each member by its forces and its bars. Where no bars are given these ratios are used and, without them, the table."}},
	{model.ASCE41, i18n.Text{ES: "agrietada, ASCE 41-17", EN: "cracked, ASCE 41-17"}, i18n.Text{
		ES: "Vigas 0.30, muros 0.35 y columnas de 0.30 a 0.70 según su carga.", EN: "Beams 0.30, walls 0.35 and columns from 0.30 to 0.70 by their load."}},
	{OwnStiffness, i18n.Text{ES: "factores propios", EN: "own factors"}, i18n.Text{ES: "Sobre la inercia bruta; 1 es la sección entera.", EN: "On the gross inertia; 1 is the whole section."}},
}

// HasOwnFactors reports whether the user gives any factor.
func HasOwnFactors(s model.Stiffness) bool { return s.Beam != 0 || s.Column != 0 || s.Wall != 0 }

// StiffnessSetOf returns the set that a stiffness uses.
func StiffnessSetOf(s model.Stiffness) StiffnessSet {
	if s.Set == "" && HasOwnFactors(s) {
		s.Set = OwnStiffness
	}
	if i := slices.IndexFunc(StiffnessSets, func(set StiffnessSet) bool { return set.ID == s.Set }); i >= 0 {
		return StiffnessSets[i]
	}
	return StiffnessSet{ID: s.Set, Name: i18n.Text{ES: string(s.Set), EN: string(s.Set)}}
}

// StiffnessName words a stiffness set, with any factors of the user's for beams, columns and walls.
func StiffnessName(l i18n.Locale, s *model.Stiffness) string {
	s = cmp.Or(s, new(model.Stiffness))
	name := l.Say(StiffnessSetOf(*s).Name)
	if !HasOwnFactors(*s) {
		return name
	}
	var factors []string
	for _, factor := range []float64{s.Beam, s.Column, s.Wall} {
		if factors = append(factors, i18n.Plain(cmp.Or(factor, 1))); factor == 0 && s.Set != "" {
			factors[len(factors)-1] = "—"
		}
	}
	return name + " " + strings.Join(factors, " / ")
}
