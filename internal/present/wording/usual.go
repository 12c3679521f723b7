package wording

func init() {
	explain(causes{
		"material.unusualWeight": {
			ES: "el peso específico, {0}, está fuera de lo usual ({1} a {2}). Revise sus unidades, y que sea un peso y no una masa.",
			EN: "the unit weight, {0}, is outside the usual range ({1} to {2}). Check its units, and that it is a weight and not a mass."},
		"material.unusualStrength": {
			ES: "la resistencia, {0}, está fuera de lo usual ({1} a {2}). Revise sus unidades.",
			EN: "the strength, {0}, is outside the usual range ({1} to {2}). Check its units."},
		"load.unusualDead": {
			ES: "la carga muerta, {0}, está fuera de lo usual ({1} a {2}). Revise sus unidades, y que sea un peso y no una masa. La de una losa incluye su peso propio.",
			EN: "the dead load, {0}, is outside the usual range ({1} to {2}). Check its units, and that it is a weight and not a mass. A slab's includes its own weight."},
		"load.unusualLive": {
			ES: "la carga viva, {0}, está fuera de lo usual ({1} a {2}). Revise sus unidades, y que sea un peso y no una masa.",
			EN: "the live load, {0}, is outside the usual range ({1} to {2}). Check its units, and that it is a weight and not a mass."},
		"storey.unusualPeriod": {
			ES: "los pesos y las rigideces dan un periodo de {0}, fuera de lo usual para esta altura ({1} a {2}). Revise sus unidades, y que los pesos no sean masas.",
			EN: "the weights and stiffnesses give a period of {0}, outside the usual range for this height ({1} to {2}). Check their units, and that the weights are not masses."},
	})
}
