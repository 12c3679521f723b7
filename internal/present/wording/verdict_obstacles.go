package wording

func init() {
	explain(causes{
		"verdict.crackedSections": {
			ES: "usa secciones agrietadas, y la E.030 verifica con las brutas.",
			EN: "it uses cracked sections, and E.030 checks with gross ones."},
		"verdict.customSpectrum": {
			ES: "usa un espectro propio, no el de la norma.",
			EN: "it uses a custom spectrum, not the code's."},
		"verdict.noConcrete": {
			ES: "sin verificación de resistencia: el modelo no tiene vigas, columnas ni placas de concreto que diseñar.",
			EN: "no strength is checked: the model has no concrete beams, columns or walls to design."},
	})
}
