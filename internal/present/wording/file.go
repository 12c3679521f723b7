package wording

import "github.com/deriva-sismo/deriva/core/model"

func init() {
	explain(causes{
		model.Unexpected: {
			ES: "error inesperado ({0}). El proyecto no se ha modificado.",
			EN: "unexpected error ({0}). The project is unchanged."},
		model.NotAProject: {
			ES: "no es un proyecto de Deriva. Elija un archivo .deriva.json, que empieza con una llave y dice \"format\": \"deriva\".",
			EN: "this is not a Deriva project. Choose a .deriva.json file, which starts with a brace and says \"format\": \"deriva\"."},
		model.NewerVersion: {
			ES: "usa la versión {0} del formato, y este Deriva lee hasta la {1}. Ábralo con un Deriva más reciente.",
			EN: "it uses version {0} of the format, and this Deriva reads up to {1}. Open it with a newer Deriva."},
		model.BadSyntax: {
			ES: "el JSON está cortado o mal escrito. Revise comas, comillas y llaves; los decimales llevan punto, y no se admiten comentarios ni NaN.",
			EN: "the JSON is cut off or malformed. Check commas, quotes and braces; decimals take a point, and neither comments nor NaN are allowed."},
		model.UnknownKey: {
			ES: "la clave {0} no existe. Corríjala o quítela; si viene de un Deriva más reciente, ábralo con ese.",
			EN: "there is no key {0}. Correct or remove it; if a newer Deriva wrote it, open it with that one."},
		model.RepeatedKey: {ES: "la clave {0} está repetida. Deje una sola.", EN: "the key {0} is repeated. Keep one."},
		model.MissingKey:  {ES: "falta la clave {0}. Agréguela.", EN: "the key {0} is missing. Add it."},
		model.WrongValue: {
			ES: "{0} tiene un valor de otro tipo. Los números van sin comillas; los textos, con ellas; una clave sin valor (null) se quita.",
			EN: "{0} has the wrong kind of value. Numbers go without quotes, and text with them; a key with no value (null) is left out."},
		model.WrongCount: {
			ES: "{0} debe tener {1} valores. Los decimales llevan punto.",
			EN: "{0} must have {1} values. Decimals take a point."},
		model.UnknownUnits: {
			ES: "las unidades «{0}» no existen. Use tonf-m o kN-m.",
			EN: "there are no units “{0}”. Use tonf-m or kN-m."},
		model.TooManyItems: {
			ES: "sus listas tienen más de {0} elementos en total. Quite las plantas y los escenarios que no use.",
			EN: "its lists have more than {0} items in all. Remove the plans and scenarios that are not used."},
		model.TooManyValues: {
			ES: "tiene más de {0} millones de valores. Reparta los registros y las mediciones entre varios proyectos.",
			EN: "it has more than {0} million values. Share the records and measurements among several projects."},
		model.BrokenLink: {
			ES: "el enlace está cortado o dañado. Pida que se lo envíen de nuevo, entero, o como archivo.",
			EN: "the link is cut off or damaged. Ask for it again, whole, or as a file."},
		model.NewerLink: {
			ES: "el enlace es de un Deriva más reciente. Recargue la página o use una copia más nueva.",
			EN: "the link comes from a newer Deriva. Reload the page or use a newer copy."},
		model.LinkTooLarge: {
			ES: "el enlace contiene más de {0} MB de datos. Pida el proyecto como archivo.",
			EN: "the link holds more than {0} MB of data. Ask for the project as a file."},
	})
}
