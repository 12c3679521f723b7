package wording

import (
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	explain(causes{
		model.NotPositive: {ES: "{0} debe ser mayor que cero.", EN: "{0} must be greater than zero."},
		model.Negative:    {ES: "{0} debe ser cero o más.", EN: "{0} must be zero or more."},
		model.OutOfRange: {
			ES: "{0} vale {1}, y debe estar entre {2} y {3}.",
			EN: "{0} is {1}, and must be between {2} and {3}."},
		model.UnknownChoice: {
			ES: "{0} no puede ser «{1}». Elija entre: {2}.",
			EN: "{0} cannot be “{1}”. Choose from: {2}."},
		model.RepeatedName: {ES: "el nombre está repetido. Cambie uno de los dos.", EN: "the name is repeated. Change one of the two."},
		model.EmptyName:    {ES: "falta el nombre. Escriba uno.", EN: "the name is missing. Type one."},
	})
	nameKeys(keyNames{
		"height":    {ES: "la altura", EN: "the height"},
		"weight":    {ES: "el peso", EN: "the weight"},
		"stiffness": {ES: "la rigidez", EN: "the stiffness"},
		"thickness": {ES: "el espesor", EN: "the thickness"},
		"dead":      {ES: "la carga muerta", EN: "the dead load"},
		"live":      {ES: "la carga viva", EN: "the live load"},
		"e":         {ES: "el módulo de elasticidad", EN: "the modulus of elasticity"},
		"poisson":   {ES: "el coeficiente de Poisson", EN: "Poisson's ratio"},
		"fc":        {ES: "la resistencia", EN: "the strength"},
		"kind":      {ES: "el tipo", EN: "the kind"},
		"shape":     {ES: "la forma", EN: "the shape"},
		"b":         {ES: "el ancho b", EN: "the width b"},
		"h":         {ES: "el peralte h", EN: "the depth h"},
		"zone":      {ES: "la zona", EN: "the zone"},
		"soil":      {ES: "el perfil de suelo", EN: "the soil profile"},
		"edition":   {ES: "la edición", EN: "the edition"},
		"category":  {ES: "la categoría", EN: "the category"},
		"rigidZone": {ES: "el factor de zona rígida", EN: "the rigid-zone factor"},
		"basements": {ES: "el número de sótanos", EN: "the number of basements"},
	})
}

// keyNames gives the file's keys the names that the page's forms have.
type keyNames map[string]i18n.Text

var allKeyNames = keyNames{}

// nameKeys adds one area's keys. A key that has no name is quoted as it is.
func nameKeys(area keyNames) {
	for key, name := range area {
		allKeyNames[key] = name
	}
}

// namedArgs returns a problem's arguments, with the key that it quotes in words.
func namedArgs(l i18n.Locale, p model.Problem) []model.Arg {
	quotesKey := slices.Contains([]model.Kind{model.NotPositive, model.Negative, model.OutOfRange, model.UnknownChoice}, p.Kind)
	if !quotesKey || len(p.Args) == 0 {
		return p.Args
	}
	args := slices.Clone(p.Args)
	if name, known := allKeyNames[args[0].Text]; known {
		args[0].Text = l.Say(name)
	} else {
		args[0].Text = Quote(l, args[0].Text)
	}
	return args
}
