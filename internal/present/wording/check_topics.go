package wording

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// Topic is a heading that checks are listed under.
type Topic int

// The topics, in the order in which they are listed.
const (
	TopicResponse Topic = iota
	TopicSystem
	TopicIrregularity
	TopicStability
	TopicSite
	// The rest are those of one member.
	TopicBending
	TopicShear
	TopicJoint
	TopicDetailing
	TopicSection
)

var topics = [...]i18n.Text{
	TopicResponse:     {ES: "Derivas y análisis", EN: "Drifts and analysis"},
	TopicSystem:       {ES: "Sistema estructural y restricciones", EN: "Structural system and restrictions"},
	TopicIrregularity: {ES: "Irregularidades", EN: "Irregularities"},
	TopicStability:    {ES: "Estabilidad, juntas y otras fuerzas", EN: "Stability, joints and other forces"},
	TopicSite:         {ES: "Sitio y modelo", EN: "Site and model"},
	TopicBending:      {ES: "Flexión", EN: "Bending"},
	TopicShear:        {ES: "Cortante", EN: "Shear"},
	TopicJoint:        {ES: "Nudo superior", EN: "Joint on top"},
	TopicDetailing:    {ES: "Confinamiento y detalles", EN: "Confinement and detailing"},
	TopicSection:      {ES: "Dimensiones", EN: "Dimensions"},
}

// OfTopic returns the checks of one topic, whether they fail or not.
func OfTopic(checks study.Checks, topic Topic) study.Checks {
	return slices.DeleteFunc(slices.Clone(checks), func(c study.Check) bool { return allRules[c.Rule].Topic != topic })
}

// Section is a heading with its checks, as indices into a list of them.
type Section struct {
	Title  string
	Checks []int
}

// Sections sorts checks under headings: first those that fail, then the rest by topic.
func Sections(l i18n.Locale, checks study.Checks) []Section {
	all := make([]Section, 1+len(topics))
	all[0].Title = l.T("No cumple", "Fails")
	for topic, title := range topics {
		all[1+topic].Title = l.Say(title)
	}
	for i, c := range checks {
		section := &all[1+allRules[c.Rule].Topic]
		if c.Status == study.Failed {
			section = &all[0]
		}
		section.Checks = append(section.Checks, i)
	}
	return slices.DeleteFunc(all, func(s Section) bool { return len(s.Checks) == 0 })
}
