//go:build !js

package browsertest

import "testing"

func TestAChangeOfSiteIsNeverSilent(t *testing.T) {
	p := open(t)
	p.goTo("site")
	p.typeOver("#site-place", "miraflores")
	p.waitText("#site-place-0", "Lima, Lima")
	p.waitText("#site-place-2", "Huamalíes, Huánuco")
	p.shot("site-districts")
	p.click("#site-place-0")
	p.click("#site-zone-3")
	p.waitText("#site-location", "Miraflores, Lima, Lima está en la zona 4")
	p.waitText("#check-e030-zone", "No cumple")
	p.shot("site-zone-too-low")
	p.click("#site-zone-4")

	p.choose("#site-soil", "S3")
	p.click("#check-e030-soil-summary")
	p.click("#site-edition-2018")
	p.waitText("#site-soil-doubt", "El suelo S3 de la edición 2026 es el S2 de la 2018")
	p.waitText("#check-e030-edition", "S3 en 2026")
	p.shot("site-edition")
	p.goTo("results")
	p.click("#check-e030-edition-summary")
	p.shot("site-edition-results")
	p.goTo("site")
	p.click("#site-edition-2026")
	p.waitText("#site-profile", "S3")

	p.click("#site-tab-soil")
	p.paste("#site-layers-paste", "30\t600")
	p.waitText("#site-relabelled", "reemplazan al perfil S3")

	p.click("#site-standard-asce7-16")
	p.choose("#asce-source", "mapped")
	p.choose("#asce-source", "given")
	p.waitText("#check-asce7-floor", "Cumple")
	p.shot("site-asce-floor")
}

func TestANewProjectTakesWhatItsSiteNeeds(t *testing.T) {
	p := open(t)
	p.goTo("new")
	p.typeOver("#new-place", "surquillo")
	p.waitText("#new-place-0", "Lima, Lima")
	p.shot("new-district")
	p.click("#new-place-0")
	p.choose("#new-use", "classrooms")
	p.typeOver("#new-ts", "0.3")
	p.choose("#new-soil", "S4")
	p.waitText("#new-study", "análisis de respuesta de sitio")
	p.shot("new-study-empty")
	p.typeOver("#new-study-s", "1.3")
	p.typeOver("#new-study-tp", "1.2")
	p.typeOver("#new-study-tl", "1.6")
	p.waitText("#new-verdict", "deriva")
	p.settle()
	p.shot("new-study")
	p.click("#new-create")
	p.goTo("site")
	p.waitText("#site-s", "1.30")
	p.waitText("#site-location", "Surquillo")
	p.waitText("#check-e030-sitePeriod", "0.300")
	p.click("#site-standard-asce7-16")
	p.wait("#site-study-s")
}
