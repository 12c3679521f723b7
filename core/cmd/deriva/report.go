package main

import (
	"cmp"
	"flag"
	"path/filepath"
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/report"
)

func init() {
	register(command{
		name: "report", operands: fileOperand, setup: writeReport,
		summary: text{"Escribe la memoria de cálculo, en Word o en HTML.", "Write the calculation report, as Word or HTML."},
		details: text{
			"Lleva los capítulos que el proyecto tiene; su clave «report» da la carátula y cambia esa elección.\n" +
				"Termina con 1 si un capítulo no se pudo calcular, después de escribir la memoria.",
			"It has the chapters that the project has; its “report” key gives the cover and changes that choice.\n" +
				"Exits with 1 if a chapter could not be worked out, after writing the report."},
	})
}

func writeReport(c *console, options *flag.FlagSet) func([]string) error {
	output := options.String("o", "", c.t("`archivo` que se escribe, en vez de la salida estándar", "the `file` to write, instead of standard output"))
	format := options.String("format", "", c.t("el `formato`: docx o html; si falta, el de la extensión, o html", "the `format`: docx or html; by default the extension's, or html"))
	scenario := options.String("scenario", "", c.t("informa del escenario con ese `nombre`", "report on the scenario of that `name`"))
	return func(operands []string) error {
		kind := strings.ToLower(cmp.Or(*format, strings.TrimPrefix(filepath.Ext(*output), "."), "html"))
		write := map[string]func(*report.Written) []byte{"docx": (*report.Written).Word, "html": (*report.Written).HTML}[kind]
		if write == nil {
			return misuse(c.tf("el formato es docx o html, no «%s»", "the format is docx or html, not “%s”", kind))
		}
		p, err := c.open(operands[0], "")
		if err != nil {
			return err
		}
		written, err := report.Write(c.locale(p.Units), p, *scenario)
		if err != nil {
			return err
		}
		return cmp.Or(c.save(*output, write(written)), written.Failures.Err())
	}
}
