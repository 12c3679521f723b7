package seismic

import (
	"cmp"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/table"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// graded shows a measure of irregularity with its verdict, or nothing where it has no value.
func graded(r study.Ratio) table.Cell {
	switch {
	case r.Grade == model.Extreme:
		return table.Num(r.Value).Toned(tone.Fail)
	case r.Grade == model.Irregular:
		return table.Num(r.Value).Toned(tone.Warn)
	case r == study.Ratio{}:
		return table.Cell{}
	}
	return table.Num(r.Value)
}

// gradedShare is [graded] for a share of the shear, which is zero where nothing was found.
func gradedShare(r study.Ratio) table.Cell {
	return graded(study.Ratio{Value: r.Value, Grade: cmp.Or(r.Grade, model.Regular)})
}

func ratio(title string) table.Column { return table.Column{Title: title, Decimals: 3} }

// Stiffnesses lists, along one direction, the measures of the soft and the weak storey. The result must be E.030's.
func Stiffnesses(l i18n.Locale, r *study.Result, d model.Direction) table.Table {
	return byStorey(l, r, "stiffness-table-"+d.String(), l.Tf("Rigidez y resistencia en %s", "Stiffness and strength along %s", d), []table.Column{
		table.Col(l.T("Rigidez K", "Stiffness K"), model.Spring), ratio(l.T("K / superior ≥ 0.70", "K / above ≥ 0.70")), ratio(l.T("K / media de tres ≥ 0.80", "K / mean of three ≥ 0.80")),
		table.Col(l.T("Resistencia Vr", "Strength Vr"), model.Force), ratio(l.T("Vr / superior ≥ 0.80", "Vr / above ≥ 0.80")),
		table.Col(l.T("Dimensión L", "Size L"), model.Length), ratio(l.T("L / adyacente ≤ 1.3", "L / adjacent ≤ 1.3")),
	}, func(i int) []table.Cell {
		m := r.E030.Storeys[i].Along.In(d)
		return []table.Cell{table.Num(m.Stiffness), graded(m.StiffnessToNext), graded(m.StiffnessToThree),
			graded(study.Ratio{Value: m.Strength}), graded(m.StrengthToNext), graded(study.Ratio{Value: m.Size}), graded(m.SizeRatio)}
	})
}

// Torsion lists, along one direction, the edges' drifts and how the shear is shared. The result must be E.030's.
func Torsion(l i18n.Locale, r *study.Result, d model.Direction) table.Table {
	return byStorey(l, r, "torsion-table-"+d.String(), l.Tf("Torsión y reparto del cortante en %s", "Torsion and shares of the shear along %s", d), []table.Column{
		table.Col(l.T("Deriva estática / límite", "Static drift / limit"), model.Share), ratio(l.T("Δmáx / Δprom estática", "Static Δmax / Δavg")),
		table.Col(l.T("Deriva dinámica / límite", "Spectral drift / limit"), model.Share), ratio(l.T("Δmáx / Δprom dinámica", "Spectral Δmax / Δavg")),
		ratio(l.T("Modo por modo", "Mode by mode")), table.Col(l.T("Muros", "Walls"), model.Share), table.Col(l.T("Elemento más cargado", "Most loaded element"), model.Share),
		table.Col(l.T("Discontinuos", "Discontinuous"), model.Share), table.Col(l.T("No paralelos", "Non-parallel"), model.Share),
	}, func(i int) []table.Cell {
		m, spectral := r.E030.Storeys[i].Along.In(d), r.Spectral.In(d)
		return []table.Cell{table.Num(m.StaticUsage), graded(m.StaticTorsion),
			table.Num(m.SpectralUsage), graded(m.SpectralTorsion), table.Num(spectral.Storeys[i].ModalTorsionRatio),
			table.Num(m.WallShare), table.Num(m.LargestElement), gradedShare(m.Discontinuous), gradedShare(m.Oblique)}
	})
}

// Floors lists the measures that have no direction. The result must be E.030's.
func Floors(l i18n.Locale, r *study.Result) table.Table {
	return byStorey(l, r, "floors-table", l.T("Masa y planta", "Mass and plan"), []table.Column{
		table.Col(l.T("Peso P", "Weight P"), model.Force), ratio(l.T("P / adyacente ≤ 1.5", "P / adjacent ≤ 1.5")),
		table.Col(l.T("Esquina entrante", "Re-entrant corner"), model.Share), table.Col(l.T("Aberturas", "Openings"), model.Share),
		table.Col(l.T("Sección neta", "Net section"), model.Share), table.Col(l.T("Aceleración de piso", "Floor acceleration"), model.InG),
	}, func(i int) []table.Cell {
		m := r.E030.Storeys[i]
		return []table.Cell{table.Num(r.Storeys[i].Weight), graded(m.Weight), graded(m.Corner), graded(m.Openings), graded(m.NetSection), table.Num(m.Acceleration)}
	})
}
