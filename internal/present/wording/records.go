package wording

import "github.com/deriva-sismo/deriva/core/model"

func init() {
	explain(causes{
		model.RecordEmpty: {
			ES: "no tiene aceleraciones. Quítelo, o vuelva a abrir su archivo.",
			EN: "it has no accelerations. Remove it, or open its file again."},
		model.RecordTooLarge: {
			ES: "su aceleración llega a {0}, que no es la de un sismo. Revise la unidad.",
			EN: "its acceleration reaches {0}, which is no earthquake's. Check the unit."},
		model.RecordTooLong: {
			ES: "tiene {0} muestras por componente, y se admiten hasta {1}. Quítelo, y abra un tramo más corto.",
			EN: "it has {0} samples in a component, and up to {1} are taken. Remove it, and open a shorter stretch."},
		model.RecordTrimmed: {
			ES: "el recorte de {0} a {1} no deja nada de un registro que dura {2}. Cambie el inicio o el fin.",
			EN: "trimming from {0} to {1} leaves nothing of a record that lasts {2}. Change the start or the end."},
		model.RecordCorners: {
			ES: "el filtro pasa-altos ({0}) debe quedar por debajo del pasa-bajos ({1}). Cambie uno de los dos.",
			EN: "the high-pass corner ({0}) must lie below the low-pass one ({1}). Change one of the two."},
		model.RecordNyquist: {
			ES: "el filtro no puede cortar en {0}: con este paso, el registro solo llega a {1}. Use una frecuencia menor.",
			EN: "the filter cannot cut at {0}: at this step the record only reaches {1}. Use a lower frequency."},
	})
	nameKeys(keyNames{
		"dt":       {ES: "el paso de tiempo", EN: "the time step"},
		"scale":    {ES: "el factor de escala", EN: "the scale factor"},
		"baseline": {ES: "la línea base", EN: "the baseline"},
		"highPass": {ES: "la frecuencia pasa-altos", EN: "the high-pass frequency"},
		"lowPass":  {ES: "la frecuencia pasa-bajos", EN: "the low-pass frequency"},
		"order":    {ES: "el orden del filtro", EN: "the filter's order"},
		"damping":  {ES: "el amortiguamiento", EN: "the damping"},
	})
}
