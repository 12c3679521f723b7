package main

import (
	"errors"
	"flag"
	"path/filepath"
	"strings"

	"github.com/deriva-sismo/deriva/core/internal/motion"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

func init() {
	register(command{
		name: "record", operands: fileOperand, setup: record,
		summary: text{"Lee un acelerograma y calcula su espectro de respuesta.", "Read an accelerogram and find its response spectrum."},
		details: text{
			"Reconoce el formato por el contenido, también dentro de un .zip o un .tar.gz.\n" +
				"Escribe JSON con las componentes en el orden del archivo, sin procesar y en m/s².",
			"Tells the format from the content, inside a .zip or a .tar.gz too.\n" +
				"Writes JSON with the components in the file's order, unprocessed and in m/s²."},
	})
}

// recordReport is what `deriva record` prints. Accelerations are in m/s².
type recordReport struct {
	Components []componentReport `json:"components"`
	Warnings   []string          `json:"warnings"`
}

type componentReport struct {
	File     string         `json:"file"`
	Format   records.Format `json:"format"`
	Name     string         `json:"name"`
	Vertical bool           `json:"vertical"`
	Dt       float64        `json:"dt"`
	Samples  int            `json:"samples"`
	PGA      float64        `json:"pga"`
	PSA      []float64      `json:"psa"`
}

type recordOptions struct {
	answers records.Answers
	periods []float64
	damping float64
}

func record(c *console, options *flag.FlagSet) func([]string) error {
	o := recordOptions{damping: model.StandardDamping}
	options.Func("unit", c.t("`unidad` de un archivo que no la dice: ", "`unit` of a file that does not say it: ")+"g, cm/s2, m/s2, mm/s2, mg, in/s2, ft/s2", func(text string) error {
		o.answers.Unit = records.Unit(strings.NewReplacer("²", "2", "^", "", "gal", "cm/s2").Replace(strings.ToLower(text)))
		return nil
	})
	options.Func("dt", c.t("paso en `segundos` de un archivo que no lo dice", "step in `seconds` of a file that does not say it"), c.numberWithin(&o.answers.Dt, 1e-6, 2))
	options.StringVar((*string)(&o.answers.Layout), "layout", "", c.t(
		"`orden` de varios valores por línea: rows (una serie) o columns (una por columna)",
		"`order` of several values to a line: rows (one series) or columns (one in each)"))
	options.Func("damping", c.t("`fracción` de amortiguamiento; 0.05 si se omite", "damping `ratio`; 0.05 if left out"), c.numberWithin(&o.damping, 0, 0.99))
	options.Func("periods", c.t("`lista` de periodos en segundos, separados por comas", "`list` of periods in seconds, separated by commas"), func(list string) error {
		for text := range strings.SplitSeq(list, ",") {
			var period float64
			if err := c.numberWithin(&period, 0, 1000)(text); err != nil {
				return err
			}
			o.periods = append(o.periods, period)
		}
		return nil
	})
	return func(operands []string) error {
		data, err := c.read(operands[0])
		if err != nil {
			return err
		}
		components, remarks, err := o.read(records.Upload{Name: filepath.Base(operands[0]), Data: data, Answers: o.answers})
		if err != nil {
			return err
		}
		report := recordReport{Components: components, Warnings: []string{}}
		for _, problem := range remarks {
			report.Warnings = append(report.Warnings, wording.Problem(c.locale(c.units), problem))
		}
		return c.printJSON(report)
	}
}

// read fails only if nothing can be read: an archive's other files are among the remarks.
func (o recordOptions) read(upload records.Upload) (components []componentReport, remarks model.Problems, err error) {
	uploads, err := records.Unpack(upload)
	if err != nil {
		return nil, nil, err
	}
	for _, upload := range uploads {
		file, err := records.Read(upload)
		if err == nil {
			err = file.Unanswered()
		}
		if err != nil {
			remarks = append(remarks, model.ProblemsOf(err)...)
			continue
		}
		remarks = append(remarks, file.Warnings...)
		for _, c := range file.Components {
			components = append(components, componentReport{
				File: file.Name, Format: file.Format, Name: c.Name, Vertical: c.Vertical, Dt: c.Dt, Samples: len(c.Values),
				PGA: c.Peak(), PSA: append([]float64{}, motion.PSA(c.Values, c.Dt, o.periods, o.damping)...),
			})
		}
	}
	if len(components) == 0 {
		return nil, nil, remarks
	}
	return components, remarks, nil
}

func (c *console) numberWithin(target *float64, least, greatest float64) func(string) error {
	return func(text string) error {
		value, ok := model.ParseNumber(text)
		if !ok || value < least || value > greatest {
			return errors.New(c.tf("debe ser un número de %g a %g", "it must be a number from %g to %g", least, greatest))
		}
		*target = value
		return nil
	}
}
