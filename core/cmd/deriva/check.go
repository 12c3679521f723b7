package main

import (
	"cmp"
	"errors"
	"flag"
	"slices"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/verdict"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
)

func init() {
	register(command{
		name: "check", operands: fileOperand, setup: checkBuilding,
		summary: text{"Da el resultado de todo el edificio.", "Give the verdict on the whole building."},
		details: text{
			"Verifica la norma sísmica, el concreto y, si el proyecto tiene registros, el tiempo-historia. Escribe JSON en las unidades del archivo.\n" +
				"Termina con 0 solo si cumple, con 3 si no cumple o queda incompleto, y con 1 si no pudo analizarse.",
			"Checks the seismic code, the concrete and, if the project has records, the time history. Writes JSON in the file's units.\n" +
				"Exits with 0 only on a pass, with 3 if it fails or is incomplete, and with 1 if it could not be analysed."},
	})
}

// errNoPass ends a command that ran, on a building that does not pass.
var errNoPass = errors.New("the building does not pass")

func checkBuilding(c *console, options *flag.FlagSet) func([]string) error {
	summary := options.Bool("summary", false, c.t("escribe el resultado y sus causas para una persona", "write the verdict and its causes for a person"))
	scenario := options.String("scenario", "", c.t("verifica el escenario con ese `nombre`", "check the scenario of that `name`"))
	return func(operands []string) error {
		p, err := c.open(operands[0], *scenario)
		if err != nil {
			return err
		}
		v, err := verdict.Of(new(study.Session), p)
		if err != nil {
			return err
		}
		for _, part := range v.Parts {
			c.report(slices.Concat(part.Obstacles, part.Problems))
		}
		var outcome error
		if v.Status != verdict.Pass {
			outcome = errNoPass
		}
		if *summary {
			return cmp.Or(c.print(plaintext.Verdict(c.locale(p.Units), p, v)), outcome)
		}
		return cmp.Or(c.printJSON(v.InUnits(p.Units)), outcome)
	}
}
