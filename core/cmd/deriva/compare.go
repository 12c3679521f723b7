package main

import (
	"errors"
	"flag"
	"slices"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/design"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

func init() {
	register(command{
		name: "compare", operands: text{"ARCHIVO [ESCENARIO...]", "FILE [SCENARIO...]"}, setup: comparing,
		summary: text{"Compara los escenarios de un proyecto.", "Compare a project's scenarios."},
		details: text{
			"Sin nombres, compara el proyecto base con todos sus escenarios. \"\" nombra al proyecto base.\n" +
				"Las diferencias son respecto del primero. Termina con 1 si alguno no pudo analizarse, tras escribir los demás.",
			"Without names, it compares the base project with all its scenarios. \"\" names the base project.\n" +
				"Differences are from the first. Exits with 1 if one could not be analysed, after writing the others."},
	})
}

// tabulating sets up a command that opens a project and writes a table of it, as CSV or as JSON.
func tabulating(write func(c *console, p *model.Project, operands []string, asJSON bool) error) func(*console, *flag.FlagSet) func([]string) error {
	return func(c *console, options *flag.FlagSet) func([]string) error {
		format := options.String("format", "csv", c.t("el `formato`: csv o json", "the `format`: csv or json"))
		return func(operands []string) error {
			if *format != "csv" && *format != "json" {
				return misuse(c.tf("el formato es csv o json, no «%s»", "the format is csv or json, not “%s”", *format))
			}
			p, err := c.open(operands[0], "")
			if err != nil {
				return err
			}
			return write(c, p, operands[1:], *format == "json")
		}
	}
}

// comparedScenario is one scenario in JSON.
type comparedScenario struct {
	Name string `json:"name"`
	*study.Digest
	// Differences are shares of the first scenario's figures.
	Differences *study.Figures `json:"differences,omitempty"`
	// Modes are those that look like the first scenario's first modes.
	Modes    []comparison.PairedMode `json:"modes,omitempty"`
	Design   *design.Summary         `json:"design,omitempty"`
	Problems model.Problems          `json:"problems,omitempty"`
}

func comparing(c *console, options *flag.FlagSet) func([]string) error {
	withSteel := options.Bool("design", false, c.t("diseña cada escenario y agrega su acero y su metrado", "design each scenario, and add its steel and quantities"))
	ofModes := options.Bool("modes", false, c.t("escribe en CSV los periodos de los modos, pareados por su forma", "write as CSV the periods of the modes, paired by shape"))
	return tabulating(func(c *console, p *model.Project, names []string, asJSON bool) error {
		write := plaintext.ComparisonCSV
		if *ofModes {
			write = plaintext.ModesCSV
		}
		return compare(c, p, names, asJSON, *withSteel, write)
	})(c, options)
}

func compare(c *console, p *model.Project, names []string, asJSON, withSteel bool,
	csv func(i18n.Locale, []comparison.Entry, int) string) (err error) {
	if len(names) == 0 {
		names = []string{""}
		for _, scenario := range p.Scenarios {
			names = append(names, scenario.Name)
		}
	}
	rows, entries := c.analyseScenarios(p, names, withSteel)
	if asJSON {
		err = c.printJSON(rows)
	} else if len(entries) > 0 {
		err = c.print(csv(c.locale(p.Units), entries, slices.IndexFunc(entries, func(e comparison.Entry) bool { return e.Name == names[0] })))
	}
	if missing := len(rows) - len(entries); err == nil && missing > 0 {
		return errors.New(c.tf("escenarios sin resultado: %d", "scenarios with no result: %d", missing))
	}
	return err
}

// analyseScenarios returns a row for every scenario and an entry for each that has a result, and reports their problems.
func (c *console) analyseScenarios(p *model.Project, names []string, withSteel bool) (rows []comparedScenario, entries []comparison.Entry) {
	var session study.Session
	for _, name := range names {
		row := comparedScenario{Name: name}
		changed, problems := study.InScenario(p, name)
		if changed != nil {
			result, err := session.Analyze(changed)
			if problems = append(problems, model.ProblemsOf(err)...); err == nil {
				entries = append(entries, comparison.Entry{Name: name, Result: result, Digest: result.Digest(changed)})
				row.Digest, problems = entries[len(entries)-1].Digest.InUnits(p.Units), append(problems, result.Problems...)
			}
		}
		if withSteel && row.Digest != nil {
			d, err := session.Design(changed, design.Afresh)
			if problems = append(problems, model.ProblemsOf(err)...); err == nil {
				row.Design, entries[len(entries)-1].Steel, problems = &d.Summary, &d.Summary, append(problems, d.Problems...)
			}
		}
		if len(rows) > 0 && rows[0].Digest != nil && row.Digest != nil {
			row.Differences = row.Against(&rows[0].Figures)
		}
		if row.Digest != nil && entries[0].Name == names[0] {
			row.Modes = comparison.PairedModes(entries[0].Result, entries[len(entries)-1].Result)
		}
		if row.Problems = problems; len(problems) > 0 && name != "" {
			c.warn(name + ":\n")
		}
		c.report(problems)
		rows = append(rows, row)
	}
	return rows, entries
}
