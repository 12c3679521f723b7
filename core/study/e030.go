package study

import (
	"github.com/deriva-sismo/deriva/core/internal/codes/check"
	"github.com/deriva-sismo/deriva/core/internal/codes/e030"
	"github.com/deriva-sismo/deriva/core/model"
)

// A verdict is a list of checks, which package web/wording puts into words.
type (
	// Check is one rule applied to one building: its article, inputs, result, limit and status.
	Check = check.Check
	// Checks is a list of checks.
	Checks = check.List
	// Rule names what a [Check] checks.
	Rule = check.Rule
	// Remark names a sentence that explains a [Check].
	Remark = check.Remark
	// Status is the outcome of a [Check].
	Status = check.Status
)

// The outcomes of a [Check].
const (
	Passed     = check.Pass
	Failed     = check.Fail
	Warned     = check.Warning
	NotChecked = check.Skipped
	Informs    = check.Info
)

// AtLeast marks a [Check] whose limit is a lower one.
const AtLeast = check.AtLeast

// What E.030 made of a building, beside its checks.
type (
	// E030Summary holds the factors, the periods and the measures of irregularity.
	E030Summary = e030.Summary
	// StoreyMeasures are one storey's measures of irregularity.
	StoreyMeasures = e030.StoreyMeasures
	// Ratio is a measure of irregularity with its grade.
	Ratio = e030.Ratio
)

// Site holds E.030's parameters for a site: Z, U, S, TP and TL, and how they were found.
type Site = e030.Site

// Area is an entry of E.030's zoning list.
type Area = e030.Area

// SiteOf returns E.030's parameters for a project's site and category. It needs
// no building, and fails where the code asks for a site study that is not given.
func SiteOf(p *model.Project) (Site, error) { return e030.SiteOf(p) }

// Soils lists the soil profiles of an edition of E.030, stiffest first and the exceptional one last.
func Soils(year model.Edition) []model.Soil { return e030.Soils(year) }

// BasicReduction returns E.030's R0 for a structural system.
func BasicReduction(year model.Edition, system model.System) float64 {
	return e030.BasicReduction(year, system)
}

// SearchAreas finds districts and provinces by name, or as "district, province", ignoring case and accents.
// The best matches come first.
func SearchAreas(query string, year model.Edition) []Area { return e030.SearchAreas(query, year) }

// ZoneOf returns the zone of a place. A district that the list lacks takes the highest of its province.
func ZoneOf(place model.Location, year model.Edition) (zone int, found bool) {
	return e030.ZoneOf(place, year)
}

// ChangeEdition moves a project to an edition of E.030 and reclassifies its soil.
// Where only a label is known and it fits several profiles, it takes the usual
// one and returns them all, for the user to confirm by clearing [model.Site.Former].
// Until then the checks mention the change, and going back restores the site.
func ChangeEdition(p *model.Project, to model.Edition) []model.Soil { return e030.ChangeEdition(p, to) }

// EditionChange says what a [ChangeEdition] that is not yet confirmed did to a project's
// site, and lists the labels that its soil may have. A measured soil needs none.
func EditionChange(p *model.Project) (notes model.Problems, candidates []model.Soil) {
	return e030.EditionChange(p)
}

// GroundChange says how E.030's S, TP and TL differ between two projects.
func GroundChange(before, after *model.Project) model.Problems {
	return e030.GroundChange(before, after)
}
