package model

import "reflect"

// Remark is something that an import approximated or left out.
type Remark struct {
	Kind     Kind     `json:"kind" need:"true"`
	Severity Severity `json:"severity,omitempty"`
	// Count is how many things it concerns, and Weight what they weigh.
	Count  int     `json:"count,omitempty"`
	Weight float64 `json:"weight,omitempty" unit:"force"`
	// Names are some of the storeys, sections or loads concerned.
	Names string `json:"names,omitempty"`
}

// Problem returns the remark with its count, weight and names as arguments. It is never fatal.
func (r Remark) Problem() Problem {
	problem := r.Kind.At(Place{}, Int(r.Count), Number(r.Weight, Force), Text(r.Names))
	if r.Severity == Warning {
		return problem.With(Warning)
	}
	return problem.With(Note)
}

// SiteAssumed is the remark of an import that gave the project [AssumedSite] and category C. It lapses when either is changed.
const SiteAssumed Kind = "import.siteAssumed"

// AssumedSite returns the site of a project that was read from a file with none.
func AssumedSite() Site { return Site{Zone: 4, Soil: S2} }

func (v *validator) imported() {
	p, site := v.project, v.project.Site
	site.Former = nil // a change of edition does not make an assumed site the user's
	for _, remark := range p.Imported {
		if remark.Kind != SiteAssumed || reflect.DeepEqual(site, AssumedSite()) && p.E030.Category == CategoryC {
			v.report(remark.Problem())
		}
	}
}
