package examples

import (
	"strconv"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	add(Example{ID: "storeys", Rank: 90, Build: cajamarcaStoreys,
		Title: i18n.Text{ES: "Modelo de pisos de Cajamarca", EN: "Cajamarca storey model"},
		Look: i18n.Text{
			ES: "Diez pisos de un estudio publicado, solo con peso y rigidez. El modelo 3D de ETABS dio T = 0.621 s y 662.7 tonf (6499 kN) " +
				"en Y: compare. La rigidez en Y se usa aquí también en X.",
			EN: "Ten storeys from a published study, with weight and stiffness alone. Its 3D model in ETABS gave T = 0.621 s and 662.7 tonf (6499 kN) " +
				"along Y: compare. The stiffness along Y is used here for X too.",
		}})
}

func cajamarcaStoreys() *model.Project {
	const tonf, tonfPerCm = model.Gravity, 100 * model.Gravity
	p := model.New("Cajamarca")
	p.Site = model.Site{Zone: 3, Soil: model.S3, Location: model.Location{Department: "Cajamarca", Province: "Cajamarca", District: "Cajamarca"}}
	p.E030 = model.E030{Edition: model.Edition2018, Category: model.CategoryC,
		System: model.XY[model.System]{X: model.RCFrame, Y: model.RCFrame}, Ia: 1, Ip: 1}
	for i, k := range []float64{6158.668, 3176.048, 2690.488, 2520.718, 2438.499, 2385.485, 2331.964, 2237.030, 2002.606, 1270.812} {
		p.Storeys = append(p.Storeys, model.Storey{
			Name: strconv.Itoa(i + 1), Height: 3, Weight: 657.681 * tonf, Stiffness: [2]float64{k * tonfPerCm, k * tonfPerCm}})
	}
	p.Storeys[9].Weight = 449.774 * tonf
	return p
}
