// Package starter turns a few facts about a building (spans, storeys, use, site
// and system) into a first model of it.
//
// The first sizes follow the rules of thumb of Peruvian practice, and each keeps
// the figures it came from, so that its arithmetic can be shown. They are a
// place to start from, not a design. [ReviewOf] works them for a building that is
// already drawn. The package also holds the materials and
// loads that are usual in Peru.
package starter
