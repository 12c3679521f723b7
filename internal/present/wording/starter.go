package wording

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/starter"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func init() {
	explain(causes{
		starter.NoSpans: {ES: "faltan las luces. Escríbalas como «4.75 4.75 3» o «3x5».", EN: "the spans are missing. Type them as “4.75 4.75 3” or “3x5”."},
		starter.UnreadableSpan: {
			ES: "no se entiende «{0}». Escriba las luces como «4.75 4.75 3» o «3x5».",
			EN: "cannot read “{0}”. Type the spans as “4.75 4.75 3” or “3x5”."},
		starter.UnlikelySpan: {
			ES: "hay una luz de {0}. Escríbalas en metros, entre {1} y {2}.",
			EN: "there is a span of {0}. Type them in metres, between {1} and {2}."},
		starter.TooManySpans: {ES: "hay demasiadas luces. Escriba {0} como mucho.", EN: "there are too many spans. Type {0} at most."},
		starter.NoBays:       {ES: "no queda ningún paño. Vuelva a incluir alguno.", EN: "no bay is left. Put one back."},
		starter.BaysApart: {
			ES: "los paños forman bloques separados. Únalos, o modele cada bloque como un proyecto.",
			EN: "the bays form separate blocks. Join them, or model each block as a project."},
		starter.TooLarge: {
			ES: "son {0} paños entre todos los pisos, y aquí se dimensionan hasta {1}. Empiece con menos pisos y agregue el resto después.",
			EN: "that is {0} bays over all storeys, and up to {1} are sized here. Start with fewer storeys and add the rest later."},
		starter.WallsTooLong: {
			ES: "las placas en {0} miden {1}, y en la fachada más corta caben dos de {2}. Acórtelas, y dibuje después las que falten.",
			EN: "the walls along {0} are {1} long, and the shortest façade takes two of {2}. Shorten them, and draw the rest afterwards."},
		starter.UnlistedRibs: {
			ES: "la E.020 no da el peso de un aligerado de {0}. Escriba 17, 20, 25 o 30 cm, o elija una losa maciza.",
			EN: "E.020 gives no weight for a ribbed slab of {0}. Type 17, 20, 25 or 30 cm, or choose a solid slab."},
		starter.NotOffered: {
			ES: "no hay predimensionamiento para el sistema «{0}». Elija pórticos, dual o muros.",
			EN: "there are no first sizes for the system “{0}”. Choose frames, dual or walls."},
	})
	nameKeys(keyNames{"size": {ES: "el tamaño", EN: "the size"}})
}

var uses = map[starter.Use]i18n.Text{
	starter.Housing:     {ES: "Vivienda", EN: "Housing"},
	starter.Offices:     {ES: "Oficinas", EN: "Offices"},
	starter.Hotel:       {ES: "Hotel", EN: "Hotel"},
	starter.Classrooms:  {ES: "Aulas", EN: "Classrooms"},
	starter.Workshops:   {ES: "Talleres", EN: "Workshops"},
	starter.Laboratory:  {ES: "Laboratorios", EN: "Laboratories"},
	starter.Wards:       {ES: "Hospital, cuartos", EN: "Hospital wards"},
	starter.ReadingRoom: {ES: "Biblioteca, lectura", EN: "Library, reading"},
	starter.BookStacks:  {ES: "Biblioteca, estantes", EN: "Library, stacks"},
	starter.Archive:     {ES: "Archivo", EN: "Archive"},
	starter.Shops:       {ES: "Tiendas", EN: "Shops"},
	starter.Restaurant:  {ES: "Restaurante", EN: "Restaurant"},
	starter.FixedSeats:  {ES: "Asientos fijos", EN: "Fixed seats"},
	starter.Assembly:    {ES: "Salas de reunión", EN: "Assembly halls"},
	starter.CarPark:     {ES: "Estacionamiento", EN: "Car park"},
	starter.Warehouse:   {ES: "Almacén", EN: "Warehouse"},
	starter.Corridors:   {ES: "Corredores y escaleras", EN: "Corridors and stairs"},
}

// Use names what a floor is used for, with its live load.
func Use(l i18n.Locale, use starter.Use) string {
	return l.Say(uses[use]) + " · " + l.Qty(use.Occupancy().Live, model.Pressure)
}

// Deck names a floor's construction, with its depth.
func Deck(l i18n.Locale, deck starter.Deck) string {
	depth := l.WithUnit(l.Exact(deck.Depth, model.Size), model.Size)
	if deck.Solid {
		return l.Tf("Maciza de %s", "Solid, %s", depth)
	}
	return l.Tf("Aligerada de %s", "Ribbed, %s", depth)
}
