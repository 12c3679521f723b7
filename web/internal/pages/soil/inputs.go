package soil

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/topic/soil"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// field returns one of a foundation's numbers.
type field func(*model.Foundation) *float64

// number binds a field of the page to one of the foundation's. An empty one stands for zero.
func (s *screen) number(n ui.Number, value field) g.Node {
	n.ID, n.Value, n.Optional, n.Range = "soil-"+n.ID, *value(&s.foundation), true, ui.NotNegative
	n.Set = func(v float64) { s.edit(func(f *model.Foundation) { *value(f) = v }) }
	return s.Number(n)
}

func (s *screen) inputs() g.Node {
	if !s.foundation.IsFlexible() {
		return g.Group{ui.Group(s.T("Cimentación", "Foundation"), s.kind()), ui.Group(s.T("Suelo", "Soil"), s.velocity())}
	}
	return g.Group{
		ui.Group(s.T("Cimentación", "Foundation"), s.kind(), s.geometry()),
		ui.Group(s.T("Suelo", "Soil"), s.springModel(), s.soil()),
		ui.Group(s.T("Amortiguamiento", "Damping"), s.Checkbox(ui.Checkbox{
			ID: "soil-added-damping", Label: s.T("Reducir el espectro con el de la cimentación", "Reduce the spectrum by the foundation's"),
			Hint: s.T("Fuera de la E.030. Sin marcar, el análisis espectral usa 5 %. En el tiempo-historia los amortiguadores actúan siempre.",
				"Outside E.030. Unticked, the spectral analysis uses 5%. In the time history the dashpots always act."),
			Value: s.foundation.AddedDamping, Set: func(on bool) { s.edit(func(f *model.Foundation) { f.AddedDamping = on }) },
		})),
	}
}

func (s *screen) kind() g.Node {
	return ui.BareSegmented(s.Context, ui.Choice[model.FoundationKind]{
		ID: "soil-kind", Label: s.T("Tipo de cimentación", "Kind of foundation"), Value: s.foundation.Kind,
		Options: []ui.Option[model.FoundationKind]{
			ui.Opt(model.FixedBase, s.T("Empotrada", "Fixed")),
			ui.Opt(model.Mat, s.T("Platea", "Mat")),
			{Value: model.Footings, Label: s.T("Zapatas", "Footings"), Disabled: s.project.IsStoreyModel()},
		},
		Set: s.setKind,
	})
}

func (s *screen) setKind(kind model.FoundationKind) {
	s.editWith(func(p *model.Project, f *model.Foundation) { setKind(p, f, kind) })
}

func (s *screen) geometry() g.Node {
	var materials []string
	for _, material := range s.project.Materials {
		materials = append(materials, material.Name)
	}
	pressureHint := s.T("Opcional: si se supera, no cumple.", "Optional: exceeding it fails.")
	if s.foundation.Kind == model.Footings {
		pressureHint = s.T("Dimensiona las zapatas que no estén en la tabla.", "Sizes the footings that are not in the table.")
	}
	return g.Group{
		g.Iff(s.foundation.Kind == model.Mat, s.matShape),
		ui.Fields(
			s.number(ui.Number{ID: "thickness", Label: s.T("Espesor", "Thickness"), Dim: model.Length},
				func(f *model.Foundation) *float64 { return &f.Thickness }),
			ui.Select(s.Context, ui.Choice[string]{
				ID: "soil-material", Label: s.T("Material", "Material"), Value: s.foundation.Material, Options: ui.Names(materials...),
				Set: func(name string) { s.edit(func(f *model.Foundation) { f.Material = name }) },
			})),
		s.number(ui.Number{ID: "allowable", Label: s.T("Presión admisible", "Allowable pressure"), Dim: model.Stress, Hint: pressureHint},
			func(f *model.Foundation) *float64 { return &f.AllowablePressure }),
	}
}

// matShape offers the mat's sides and centre. While it is fitted they show what was fitted, and cannot be typed.
func (s *screen) matShape() g.Node {
	f := s.foundation
	fitted := f.Size == [2]float64{} && f.Centre == nil
	shown := study.FoundationBody{Size: f.Size}
	if bodies := s.bodies(); len(bodies) == 1 {
		shown = bodies[0]
	}
	if f.Size != [2]float64{} {
		shown.Size = f.Size
	}
	if f.Centre != nil {
		shown.Centre = *f.Centre
	}
	typed := func(change func(*study.FoundationBody)) {
		mat := shown
		change(&mat)
		s.edit(func(f *model.Foundation) { f.Size, f.Centre = mat.Size, &mat.Centre })
	}
	var sides, centre g.Group
	for _, d := range model.Directions {
		sides = append(sides, s.Number(ui.Number{
			ID: "soil-size-" + soil.Freedoms[d].Subscript, Label: s.Tf("Lado en %s", "Side along %s", d), Dim: model.Length, Range: ui.Positive, Disabled: fitted,
			Value: shown.Size[d], Set: func(v float64) { typed(func(mat *study.FoundationBody) { mat.Size[d] = v }) },
		}))
		centre = append(centre, s.Number(ui.Number{
			ID: "soil-centre-" + soil.Freedoms[d].Subscript, Label: s.Tf("Centro, %s", "Centre, %s", d), Dim: model.Length, Disabled: fitted,
			Value: shown.Centre[d], Set: func(v float64) { typed(func(mat *study.FoundationBody) { mat.Centre[d] = v }) },
		}))
	}
	if s.project.IsStoreyModel() {
		return ui.Fields(sides)
	}
	return g.Group{
		s.Checkbox(ui.Checkbox{
			ID: "soil-fitted", Label: s.T("Ajustar al edificio", "Fit to the building"), Value: fitted, Disabled: fitted && shown.Size[0] == 0,
			Set: func(on bool) {
				if on {
					s.edit(func(f *model.Foundation) { f.Size, f.Centre = [2]float64{}, nil })
				} else {
					typed(func(*study.FoundationBody) {})
				}
			},
		}),
		ui.Fields(sides, centre),
	}
}

func (s *screen) springModel() g.Node {
	var options []ui.Option[model.SpringModel]
	for _, m := range model.SpringModels() {
		options = append(options, ui.Opt(m, s.Say(soil.ModelNames[m])))
	}
	return ui.Select(s.Context, ui.Choice[model.SpringModel]{
		ID: "soil-model", Label: s.T("Modelo de resortes", "Model of springs"), Value: s.foundation.Springs.Model, Options: options,
		Set: func(m model.SpringModel) {
			bodies := s.bodies()
			s.editWith(func(p *model.Project, f *model.Foundation) {
				f.Springs = completed(f.Springs, m, typicalOf(p).Springs)
				f.Springs.Model = m
				if m == model.Given && f.Springs.K == [6]float64{} && len(bodies) > 0 {
					f.Springs.K, f.Springs.C = bodies[0].Springs, bodies[0].Dashpots
				}
			})
		},
	})
}

func (s *screen) soil() g.Node {
	poisson := s.number(ui.Number{ID: "poisson", Label: s.T("Poisson ν", "Poisson ν")},
		func(f *model.Foundation) *float64 { return &f.Springs.Poisson })
	pressure := s.number(ui.Number{
		ID: "pressure", Label: s.T("Presión media p", "Mean pressure p"), Dim: model.Stress, Placeholder: s.T("de las cargas", "from the loads"),
	}, func(f *model.Foundation) *float64 { return &f.Springs.Pressure })

	switch s.foundation.Springs.Model {
	case model.NIST:
		return g.Group{s.typicalSoil(), s.velocity(), s.nist(poisson)}
	case model.SNIP:
		return g.Group{
			s.typicalSoil(),
			s.number(ui.Number{ID: "e", Label: s.T("Módulo de deformación E", "Modulus of deformation E"), Dim: model.Pressure},
				func(f *model.Foundation) *float64 { return &f.Springs.E }),
			s.number(ui.Number{ID: "b0", Label: s.T("Coeficiente b₀", "Coefficient b₀"), Unit: "1/m",
				Hint: s.T("1 en arena; 1.2 en arena arcillosa; 1.5 en arcilla, grava y arena densa.", "1 for sand; 1.2 for clayey sand; 1.5 for clay, gravel and dense sand."),
			}, func(f *model.Foundation) *float64 { return &f.Springs.B0 }),
			pressure, s.velocity(),
		}
	case model.Barkan:
		return g.Group{
			s.typicalSoil(),
			s.number(ui.Number{ID: "c0", Label: s.T("Coeficiente C₀", "Coefficient C₀"), Dim: model.UnitWeight,
				Hint: s.Tf("1 kgf/cm³ son %s.", "1 kgf/cm³ is %s.", s.Qty(1000*model.Gravity, model.UnitWeight)),
			}, func(f *model.Foundation) *float64 { return &f.Springs.C0 }),
			poisson, pressure, s.velocity(),
		}
	}
	return g.Group{s.givenSprings(), s.velocity()}
}

func (s *screen) typicalSoil() g.Node {
	soils := study.TypicalSoils()
	options := []ui.Option[int]{{Value: -1, Label: s.T("Datos propios", "Own data"), Disabled: true}}
	for i, typical := range soils {
		options = append(options, ui.Opt(i, s.Say(soilNames[string(typical.Type)])))
	}
	return ui.Select(s.Context, ui.Choice[int]{
		ID: "soil-typical", Label: s.T("Valores típicos", "Typical values"), Options: options,
		Hint:  s.T("Orientativos: no reemplazan al estudio de suelos.", "For guidance: they do not replace the soil report."),
		Value: slices.IndexFunc(soils, func(t study.TypicalSoil) bool { return t.Matches(s.foundation.Springs) }),
		Set:   func(i int) { s.edit(func(f *model.Foundation) { takeTypical(f, soils[max(0, i)]) }) },
	})
}

func (s *screen) velocity() g.Node {
	n := ui.Number{ID: "vs", Label: s.T("Velocidad de onda de corte Vs", "Shear-wave velocity Vs"), Dim: model.Velocity}
	if s.foundation.IsFlexible() && s.foundation.Springs.Model == model.NIST {
		n.Hint = s.T("Promedio bajo la base, hasta una profundidad del orden de su semiancho.", "Mean under the base, down to about its half width.")
	} else {
		n.Hint = s.T("Solo para estimar si la interacción importa.", "Only to estimate whether interaction matters.")
		if measured := s.siteVelocity(); measured > 0 {
			n.Placeholder = s.Num(measured, model.Velocity)
		}
	}
	return s.number(n, func(f *model.Foundation) *float64 { return &f.Springs.Vs })
}

func (s *screen) nist(poisson g.Node) g.Node {
	soil, automatic := s.foundation.Springs, s.T("automático", "automatic")
	return g.Group{
		ui.Fields(
			s.number(ui.Number{ID: "weight", Label: s.T("Peso unitario γ", "Unit weight γ"), Dim: model.UnitWeight, Disabled: soil.G > 0},
				func(f *model.Foundation) *float64 { return &f.Springs.Weight }),
			poisson),
		s.number(ui.Number{ID: "embedment", Label: s.T("Empotramiento D", "Embedment D"), Dim: model.Length, Placeholder: "0",
			Hint: s.T("Altura de los costados en contacto firme con el suelo.", "Height of the sides that bear firmly on the soil."),
		}, func(f *model.Foundation) *float64 { return &f.Embedment }),
		s.Disclosure(ui.Disclosure{
			ID: "soil-more", Summary: g.Text(s.T("Módulo, periodo y amortiguamiento", "Modulus, period and damping")),
			Open: soil.G > 0 || soil.Reduction > 0 || soil.Period > 0 || soil.Damping > 0 || s.analysis.Problems.Has("soil.needsReduction"),
			Body: func() g.Node {
				return ui.Fields(
					s.number(ui.Number{ID: "reduction", Label: s.T("Reducción G/G₀", "Reduction G/G₀"), Placeholder: automatic, Disabled: soil.G > 0},
						func(f *model.Foundation) *float64 { return &f.Springs.Reduction }),
					s.number(ui.Number{ID: "g", Label: s.T("G bajo el sismo", "G under the earthquake"), Dim: model.Pressure, Placeholder: "ρ·Vs²"},
						func(f *model.Foundation) *float64 { return &f.Springs.G }),
					s.number(ui.Number{ID: "period", Label: s.T("Periodo T", "Period T"), Dim: model.Time, Placeholder: automatic},
						func(f *model.Foundation) *float64 { return &f.Springs.Period }),
					s.number(ui.Number{ID: "damping", Label: s.T("Histerético βs", "Hysteretic βs"), Dim: model.Share, Placeholder: "0"},
						func(f *model.Foundation) *float64 { return &f.Springs.Damping }))
			},
		}),
	}
}

func (s *screen) givenSprings() g.Node {
	var springs, dashpots g.Group
	for i, motion := range soil.Freedoms {
		springs = append(springs, s.number(ui.Number{ID: "k" + motion.Subscript, Label: "k" + motion.Subscript + " · " + s.Say(motion.Name), Dim: motion.Spring},
			func(f *model.Foundation) *float64 { return &f.Springs.K[i] }))
		dashpots = append(dashpots, s.number(ui.Number{ID: "c" + motion.Subscript, Label: "c" + motion.Subscript + " · " + s.Say(motion.Name), Dim: motion.Dashpot, Placeholder: "0"},
			func(f *model.Foundation) *float64 { return &f.Springs.C[i] }))
	}
	return g.Group{springs, s.Disclosure(ui.Disclosure{
		ID: "soil-dashpots", Summary: g.Text(s.T("Amortiguadores", "Dashpots")), Open: s.foundation.Springs.C != [6]float64{},
		Body: func() g.Node { return dashpots },
	})}
}
