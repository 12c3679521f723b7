package wording_test

import (
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

func TestAResultAndItsLimitReadAsTheirStatusSays(t *testing.T) {
	rule := study.Rule("e060.leastSteel").Of("10.5.2")
	for want, c := range map[string]study.Check{
		"2.841\u00a0cm² ≥\u00a02.844\u00a0cm²": rule.AtLeast(2.841e-4, 2.844e-4, model.SectionArea),
		"2.84\u00a0cm² ≥\u00a02.84\u00a0cm²":   rule.AtLeast(2.844e-4, 2.841e-4, model.SectionArea),
		"0.0025 ≥\u00a00.0025":                 rule.AtLeast(0.002534, 0.002531, model.Plain),
		"0.007001 ≤\u00a00.007":                rule.AtMost(0.007001, 0.007, model.Drift),
	} {
		if h := wording.Heading(i18n.Locale{}, c); h.Result+" "+h.Limit != want {
			t.Errorf("%s reads %s %s, and not %s", c.Status, h.Result, h.Limit, want)
		}
	}
}
