package main

import (
	"flag"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
	"github.com/deriva-sismo/deriva/internal/present/topic/comparison"
)

func init() {
	register(command{
		name: "sweep", operands: fileOperand, setup: sweeping,
		summary: text{"Analiza todas las variantes del barrido de un proyecto.", "Analyse every variant of a project's sweep."},
		details: text{
			"El barrido es la clave «sweep» del archivo, que escribe la página Comparar.\nUna variante que no puede analizarse es una fila con su motivo.",
			"The sweep is the file's key “sweep”, which the Compare page writes.\nA variant that cannot be analysed is a row with its reason."},
	})
}

// sweptVariant is one variant in JSON.
type sweptVariant struct {
	Options []string `json:"options"`
	study.Variant
	Resonates bool `json:"resonates"`
	// Differences are shares of the figures of the variant that has the layout's reference option, and is otherwise the same.
	Differences *study.Figures `json:"differences,omitempty"`
}

func sweeping(c *console, options *flag.FlagSet) func([]string) error {
	var ids []string
	for _, m := range comparison.Metrics {
		ids = append(ids, m.ID)
	}
	known := strings.Join(ids, ", ")
	metric := options.String("differences", "", c.tf("escribe en CSV la tabla de diferencias de un `resultado`: %s",
		"write as CSV the table of differences of one `result`: %s", known))
	return tabulating(func(c *console, p *model.Project, _ []string, asJSON bool) error {
		if *metric != "" && !slices.Contains(ids, *metric) {
			return misuse(c.tf("el resultado «%s» no es ninguno de estos: %s", "the result “%s” is none of these: %s", *metric, known))
		}
		return sweep(c, p, *metric, asJSON)
	})(c, options)
}

func sweep(c *console, p *model.Project, metric string, asJSON bool) error {
	choices, err := study.Choices(p)
	if err != nil {
		return err
	}
	variants := analyseVariants(p, choices)
	swept := comparison.SweepOf(p, variants)
	if !asJSON && metric != "" {
		return c.print(plaintext.DifferencesCSV(c.locale(p.Units), swept, comparison.MetricOf(metric)))
	}
	if !asJSON {
		return c.print(plaintext.SweepCSV(c.locale(p.Units), p, variants))
	}
	rows := make([]sweptVariant, len(variants))
	for i, v := range variants {
		var differences *study.Figures
		if reference := swept.ReferenceOf(v.Choice); v.Digest != nil && reference != nil && reference != &variants[i] {
			differences = v.Against(&reference.Figures)
		}
		v.Digest = v.InUnits(p.Units)
		rows[i] = sweptVariant{plaintext.SweepOptions(c.locale(p.Units), p, v.Choice), v, v.Resonates(), differences}
	}
	return c.printJSON(rows)
}

// analyseVariants uses every processor.
func analyseVariants(p *model.Project, choices []study.Choice) []study.Variant {
	variants := make([]study.Variant, len(choices))
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			var session study.Session
			for i := taken.Add(1) - 1; i < int64(len(choices)); i = taken.Add(1) - 1 {
				variants[i] = session.Variant(p, choices[i])
			}
		})
	}
	workers.Wait()
	return variants
}
