package performance

import (
	"cmp"
	"math"
	"slices"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/concrete"
	"github.com/deriva-sismo/deriva/core/internal/fibre"
	"github.com/deriva-sismo/deriva/core/internal/pushover"
	"github.com/deriva-sismo/deriva/core/model"
)

// Problems of a moment-curvature curve.
const (
	NoSuchMember  model.Kind = "pushover.noSuchMember"
	AxialTooLarge model.Kind = "pushover.axialTooLarge" // the load
)

// Cut chooses a section: a column's, a beam's, or that of the whole pier that a wall belongs to.
type Cut struct {
	// Storey counts from 0, and Index is the position in the plan's list.
	Storey int
	Part   model.Part
	Index  int
	// Station is 0, 1 or 2 for a beam's start, middle or end.
	Station int
	// Compression takes the place of the member's gravity load, unless it is nil.
	Compression *float64
}

// Bent is a section with its moment-curvature curves.
type Bent struct {
	Section     *concrete.Section
	Compression float64
	// Proposed says that the project gives no steel for the member.
	Proposed bool
	// Curves leaves out a sense that mirrors the opposite one.
	Curves []Bending
	// Cover, Core and Steel are the materials' strains and stresses. Core is empty where nothing is confined.
	Cover, Core, Steel [][2]float64
}

// Bending is the curve that compresses one side of a section.
type Bending struct {
	// Towards is that side, with x along B and y along H.
	Towards model.Point
	fibre.Bending
}

// The causes that end a moment-curvature curve, beside a fall in the moment.
const (
	Crushing = fibre.Crushing
	Rupture  = fibre.Rupture
)

// Bend returns a section's moment-curvature curves.
func (session *Session) Bend(p *model.Project, cut Cut) (*Bent, error) {
	s, err := session.prepare(p)
	if err != nil {
		return nil, err
	}
	if cut.Storey < 0 || cut.Storey >= len(p.Storeys) || cut.Station < 0 || cut.Station > int(concrete.AtTo) {
		return nil, NoSuchMember.At(model.Place{})
	}
	floor := &s.own.Structure.Floors[cut.Storey]
	members := slices.Concat(floor.Verticals, floor.Beams)
	i := slices.IndexFunc(members, func(m *building.Member) bool { return m.Part == cut.Part && m.Index == cut.Index })
	if i < 0 {
		return nil, NoSuchMember.At(model.Place{})
	}
	member := members[i]
	laid, err := pushover.LayOut(&s.own.Subject, &s.steel, member, concrete.Station(cut.Station))
	if err != nil {
		return nil, err
	}
	b := &Bent{Section: laid.Section, Compression: *cmp.Or(cut.Compression, &laid.Compression), Proposed: s.isProposed(member)}
	section := fibre.Of(laid.Section, laid.Modulus)
	sides := []model.Point{{0, 1}, {0, -1}, {1, 0}, {-1, 0}}
	if cut.Part == model.PartBeam {
		sides = sides[:2]
	}
	for i, side := range sides {
		curve, carried := section.Bend(side, b.Compression)
		if !carried {
			return nil, AxialTooLarge.At(s.own.Structure.PlaceOf(member), model.Number(b.Compression, model.Force))
		}
		if i%2 == 0 || cut.Part == model.PartBeam || math.Abs(curve.Nominal.Moment/b.Curves[len(b.Curves)-1].Nominal.Moment-1) > 1e-3 {
			b.Curves = append(b.Curves, Bending{side, curve})
		}
	}
	b.Cover = sample(section.Cover.Stress, section.Cover.Limit)
	b.Steel = sample(section.Rebar.Stress, fibre.RuptureStrain)
	if len(section.Confined) > 0 {
		b.Core = sample(section.Confined[0].Concrete.Stress, section.Confined[0].Concrete.Limit)
	}
	return b, nil
}

func sample(stress func(strain float64) float64, limit float64) (points [][2]float64) {
	const count = 100
	for i := range count + 1 {
		strain := limit * math.Pow(float64(i)/count, 2)
		points = append(points, [2]float64{strain, stress(strain)})
	}
	return points
}
