package main

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/plaintext"
)

func init() {
	register(command{
		name: "sweep", operands: fileOperand, setup: tabulating(sweep),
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
}

func sweep(c *console, p *model.Project, _ []string, asJSON bool) error {
	choices, err := study.Choices(p)
	if err != nil {
		return err
	}
	variants := analyseVariants(p, choices)
	if !asJSON {
		return c.print(plaintext.SweepCSV(c.locale(p.Units), p, variants))
	}
	rows := make([]sweptVariant, len(variants))
	for i, v := range variants {
		v.Digest = v.InUnits(p.Units)
		rows[i] = sweptVariant{plaintext.SweepOptions(c.locale(p.Units), p, v.Choice), v, v.Resonates()}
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
