package i18n_test

import (
	"math"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

func TestQuantitiesInEachUnitSystem(t *testing.T) {
	tonf, kN := i18n.Locale{Units: model.TonfM}, i18n.Locale{Units: model.KNM}
	for _, test := range []struct{ got, want string }{
		{tonf.Qty(980.665, model.Force), "100.0\u00a0tonf"},
		{kN.Qty(123456.78, model.Force), "123\u202f456.8\u00a0kN"},
		{tonf.Qty(20593.965, model.Stress), "210\u00a0kgf/cm²"},
		{kN.Qty(21000, model.Stress), "21.0\u00a0MPa"},
		{kN.Qty(0.0123, model.Size), "1.23\u00a0cm"},
		{kN.Qty(0.905, model.Share), "90.5\u00a0%"},
		{kN.Num(0.007, model.Drift), "0.00700"},
		{kN.Num(0.25*1.5*2.5*1.4/7, model.Plain), "0.1875"},
		{kN.Num(0.21875, model.InG), "0.21875"},
		{kN.Num(1.0/12, model.Plain), "0.0833"},
		{i18n.Fixed(math.Nextafter(0.1875, 0), 3), "0.188"},
		{i18n.Fixed(-0.125, 2), "−0.13"},
		{i18n.Fixed(1.005, 2), "1.01"},
		{i18n.Fixed(1.00499999, 2), "1.00"},
		{kN.Num(-1e-9, model.Force), "0.00"},
		{kN.Num(math.NaN(), model.Force), "—"},
		{tonf.Exact(tonf.Stored(0.55, model.Pressure), model.Pressure), "0.55"},
		{tonf.Exact(0.55, model.Size), "55"},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}
