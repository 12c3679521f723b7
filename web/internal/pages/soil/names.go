package soil

import "github.com/deriva-sismo/deriva/internal/present/i18n"

var soilNames = map[string]i18n.Text{
	"soft-clay":    {ES: "Arcilla blanda", EN: "Soft clay"},
	"loose-sand":   {ES: "Arena suelta", EN: "Loose sand"},
	"clayey-sand":  {ES: "Arena arcillosa", EN: "Clayey sand"},
	"stiff-clay":   {ES: "Arcilla firme", EN: "Stiff clay"},
	"dense-sand":   {ES: "Arena densa", EN: "Dense sand"},
	"dense-gravel": {ES: "Grava densa", EN: "Dense gravel"},
}
