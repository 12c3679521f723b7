package wording

import "github.com/deriva-sismo/deriva/core/study/forces"

func init() {
	explain(causes{
		forces.NoMembers: {
			ES: "un modelo de pisos no tiene elementos. Dibuje las plantas para obtener sus fuerzas.",
			EN: "a storey model has no members. Draw the plans to get their forces."},
	})
}
