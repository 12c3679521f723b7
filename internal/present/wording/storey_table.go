package wording

import "github.com/deriva-sismo/deriva/core/model"

// Problems of a pasted table of storeys.
const (
	NoHeadings      model.Kind = "storeyTable.noHeadings"
	NoRows          model.Kind = "storeyTable.noRows"          // the most
	UnknownUnit     model.Kind = "storeyTable.unknownUnit"     // heading, unit
	UnreadableCell  model.Kind = "storeyTable.unreadableCell"  // heading, cell
	AmbiguousNumber model.Kind = "storeyTable.ambiguousNumber" // cell
	NoValue         model.Kind = "storeyTable.noValue"         // heading
	ValuesDiffer    model.Kind = "storeyTable.valuesDiffer"    // heading
)

func init() {
	explain(causes{
		NoHeadings: {
			ES: "no se reconocen los títulos. Hace falta una columna Piso o Story, y alguna de Altura, Peso, Masa, Kx o Ky.",
			EN: "the headings are not recognised. A Story or Storey column is needed, and one of Height, Weight, Mass, Kx or Ky."},
		NoRows: {ES: "la tabla debe tener entre 1 y {0} pisos bajo los títulos.", EN: "the table must have between 1 and {0} storeys under its headings."},
		UnknownUnit: {
			ES: "«{0}» está en «{1}», que no es una unidad conocida para ese dato. Revise que sea la tabla correcta, o pásela a tonf y m.",
			EN: "“{0}” is in “{1}”, which is not a known unit of that quantity. Check that it is the right table, or put it in tonf and m."},
		UnreadableCell: {ES: "en «{0}», «{1}» no es un número positivo. Corríjalo.", EN: "under “{0}”, “{1}” is not a positive number. Correct it."},
		AmbiguousNumber: {
			ES: "«{0}» puede llevar separador de miles o decimal. Quite los separadores de miles.",
			EN: "“{0}” may have a thousands mark or a decimal one. Remove the thousands marks."},
		NoValue: {ES: "no tiene valor en «{0}». Complételo, o quite su fila.", EN: "it has no value under “{0}”. Fill it in, or remove its row."},
		ValuesDiffer: {
			ES: "tiene varias filas con distinto «{0}». Deje un solo caso de carga por dirección.",
			EN: "it has several rows that differ in “{0}”. Leave one load case for each direction."},
	})
}
