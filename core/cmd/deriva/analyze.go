package main

import (
	"flag"

	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
)

func init() {
	register(command{
		name: "analyze", operands: fileOperand, setup: analyze,
		summary: text{"Analiza un edificio y lo verifica con su norma.", "Analyse a building and check it against its standard."},
		details: text{
			"Escribe JSON en las unidades del archivo, con los pisos de abajo arriba. «-» lee la entrada estándar.\n" +
				"Termina con 0 si el análisis se hizo, cumpla o no el edificio, y con 1 si no pudo hacerse.",
			"Writes JSON in the file's units, storeys bottom first. “-” reads standard input.\n" +
				"Exits with 0 if the analysis ran, whether or not the building passes, and with 1 if it could not."},
	})
}

func analyze(c *console, options *flag.FlagSet) func([]string) error {
	summary := options.Bool("summary", false, c.t("escribe el resultado y las verificaciones para una persona", "write the verdict and the checks for a person"))
	scenario := options.String("scenario", "", c.t("analiza el escenario con ese `nombre`", "analyse the scenario of that `name`"))
	return func(operands []string) error {
		p, err := c.open(operands[0], *scenario)
		if err != nil {
			return err
		}
		result, err := study.AnalyzeWithHistory(p)
		if err != nil {
			return err
		}
		c.report(result.Problems)
		if *summary {
			text := plaintext.Summary(c.locale(p.Units), p, result) + "\n" + plaintext.Checks(c.locale(p.Units), result.Checks)
			if result.History != nil {
				text += c.t("\nTIEMPO-HISTORIA LINEAL\n", "\nLINEAR TIME HISTORY\n") +
					plaintext.Checks(c.locale(p.Units), result.History.Checks)
			}
			return c.print(text)
		}
		return c.printJSON(result.InUnits(p.Units))
	}
}
