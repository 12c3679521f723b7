package soil

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// ModelNames names the models of the soil.
var ModelNames = map[model.SpringModel]i18n.Text{
	model.NIST:   {ES: "NIST (Pais y Kausel)", EN: "NIST (Pais and Kausel)"},
	model.SNIP:   {ES: "SNIP 2.02.05-87", EN: "SNIP 2.02.05-87"},
	model.Barkan: {ES: "Barkan-Savinov", EN: "Barkan-Savinov"},
	model.Given:  {ES: "Resortes dados", EN: "Given springs"},
}

// freedom is one of the six ways in which a mat or a footing moves.
type freedom struct {
	Subscript             string
	Name                  i18n.Text
	Spring, Dashpot, mass model.Dimension
}

// Freedoms lists them in the order of a body's springs.
var Freedoms = [6]freedom{
	{"x", i18n.Text{ES: "Traslación en X", EN: "Sliding along X"}, model.Spring, model.Dashpot, model.Mass},
	{"y", i18n.Text{ES: "Traslación en Y", EN: "Sliding along Y"}, model.Spring, model.Dashpot, model.Mass},
	{"z", i18n.Text{ES: "Traslación vertical", EN: "Vertical"}, model.Spring, model.Dashpot, model.Mass},
	{"xx", i18n.Text{ES: "Cabeceo alrededor de X", EN: "Rocking about X"}, model.RotarySpring, model.RotaryDashpot, model.PolarMass},
	{"yy", i18n.Text{ES: "Cabeceo alrededor de Y", EN: "Rocking about Y"}, model.RotarySpring, model.RotaryDashpot, model.PolarMass},
	{"zz", i18n.Text{ES: "Torsión", EN: "Twisting"}, model.RotarySpring, model.RotaryDashpot, model.PolarMass},
}

// meanings says what the symbols of the data and of the steps stand for.
var meanings = map[string]i18n.Text{
	"Lx":   {ES: "lado en X", EN: "side along X"},
	"Ly":   {ES: "lado en Y", EN: "side along Y"},
	"D":    {ES: "empotramiento", EN: "embedment"},
	"ν":    {ES: "coeficiente de Poisson", EN: "Poisson's ratio"},
	"βs":   {ES: "amortiguamiento del suelo", EN: "the soil's damping"},
	"Vs₀":  {ES: "velocidad medida", EN: "measured velocity"},
	"Vs":   {ES: "velocidad bajo el sismo", EN: "velocity under the earthquake"},
	"γ":    {ES: "peso unitario", EN: "unit weight"},
	"G/G₀": {ES: "reducción del módulo", EN: "reduction of the modulus"},
	"g":    {ES: "gravedad", EN: "gravity"},
	"G":    {ES: "módulo de corte", EN: "shear modulus"},
	"T":    {ES: "primer periodo con base flexible", EN: "first period on the flexible base"},
	"ω":    {ES: "frecuencia, en rad/s", EN: "frequency, in rad/s"},
	"B":    {ES: "semiancho", EN: "half width"},
	"r":    {ES: "relación de lados", EN: "ratio of the sides"},
	"d":    {ES: "empotramiento relativo", EN: "relative embedment"},
	"a":    {ES: "frecuencia adimensional", EN: "dimensionless frequency"},
	"ψ":    {ES: "relación de velocidades", EN: "ratio of velocities"},
	"K":    {ES: "rigidez estática en superficie", EN: "static stiffness at the surface"},
	"η":    {ES: "factor de empotramiento", EN: "embedment factor"},
	"α":    {ES: "factor de frecuencia", EN: "frequency factor"},
	"k":    {ES: "resorte", EN: "spring"},
	"β":    {ES: "fracción de amortiguamiento", EN: "damping ratio"},
	"c":    {ES: "amortiguador", EN: "dashpot"},
	"A":    {ES: "área", EN: "area"},
	"I":    {ES: "inercia de la base", EN: "inertia of the base"},
	"E":    {ES: "módulo de deformación", EN: "modulus of deformation"},
	"b₀":   {ES: "coeficiente del suelo, por metro", EN: "the soil's coefficient, per metre"},
	"P":    {ES: "carga muerta, viva y peso propio", EN: "dead and live load, and own weight"},
	"p":    {ES: "presión media", EN: "mean pressure"},
	"p₁":   {ES: "unidad de presión de la fórmula", EN: "the formula's unit of pressure"},
	"p₀":   {ES: "presión de referencia", EN: "reference pressure"},
	"Cz":   {ES: "coeficiente de compresión uniforme", EN: "coefficient of uniform compression"},
	"βz":   {ES: "amortiguamiento vertical", EN: "vertical damping ratio"},
	"M":    {ES: "masa de la cimentación", EN: "the foundation's mass"},
	"C₀":   {ES: "coeficiente de compresión bajo p₀", EN: "coefficient of compression under p₀"},
	"D₀":   {ES: "coeficiente de corte bajo p₀", EN: "coefficient of shear under p₀"},
	"C":    {ES: "coeficiente de reacción", EN: "coefficient of reaction"},
}
