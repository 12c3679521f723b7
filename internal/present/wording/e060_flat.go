package wording

import "github.com/deriva-sismo/deriva/internal/present/i18n"

// The rules of slabs that rest on columns.
func init() {
	addBeams := i18n.Text{ES: "Una las columnas con vigas peraltadas en las dos direcciones.", EN: "Join the columns with deep beams in both directions."}
	limited := i18n.Text{
		ES: "Un edificio de losas planas, o de vigas chatas en las dos direcciones, tiene a lo más cinco pisos y 18 m.",
		EN: "A building of flat slabs, or of flat beams in both directions, has at most five storeys and 18 m."}
	describeRules(rules{
		"e060.flatSlab": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Losas apoyadas en columnas", EN: "Slabs that rest on columns"},
			Demand: i18n.Text{
				ES: "Donde una columna no tiene vigas en alguna dirección, o solo tiene vigas chatas, la losa es parte del pórtico.",
				EN: "Where a column has no beams in some direction, or only flat ones, the slab is part of the frame."}},
		"e060.flatStoreys": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Pisos con losas planas", EN: "Storeys with flat slabs"}, Demand: limited, Advice: addBeams},
		"e060.flatHeight": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Altura con losas planas", EN: "Height with flat slabs"}, Demand: limited, Advice: addBeams},
		"e060.flatWalls": {Topic: TopicSystem,
			Title:  i18n.Text{ES: "Cortante en los muros, con losas planas,", EN: "Shear in the walls, with flat slabs,"},
			Demand: i18n.Text{ES: "Los muros toman al menos el 80 % del cortante de cada entrepiso.", EN: "The walls take at least 80 % of each storey's shear."},
			Advice: i18n.Text{ES: "Agregue muros en esa dirección, o vigas peraltadas entre las columnas.", EN: "Add walls in that direction, or deep beams between the columns."}},
		"e060.flatDrift": {Topic: TopicSystem,
			Title:  i18n.Text{ES: "Deriva con losas planas", EN: "Drift with flat slabs"},
			Demand: i18n.Text{ES: "La deriva de entrepiso no pasa de 0.005.", EN: "The storey drift is at most 0.005."},
			Advice: i18n.Text{ES: "Agregue muros en esa dirección, o alárguelos.", EN: "Add walls in that direction, or lengthen them."}},
		"e060.edgeBeams": {Topic: TopicSystem,
			Title: i18n.Text{ES: "Columnas del perímetro sin vigas de borde", EN: "Perimeter columns without edge beams"},
			Demand: i18n.Text{
				ES: "Con losas planas, vigas peraltadas unen las columnas en todo el perímetro.",
				EN: "With flat slabs, deep beams join the columns all around the perimeter."},
			Advice: i18n.Text{ES: "Agregue vigas de borde más peraltadas que la losa.", EN: "Add edge beams that are deeper than the slab."}},
	})
	describeRemarks(remarks{
		"e060.needsPunching": {
			ES: "No se verifican el punzonamiento de la losa ni el momento que pasa a la columna. Columnas: {result}.",
			EN: "The slab's punching shear, and the moment that it passes to the column, are not checked. Columns: {result}."},
	})
}
