package wording

import "github.com/deriva-sismo/deriva/core/model"

// Crashed is the problem of a worker that died, as when memory runs out. Its argument is the cause.
const Crashed model.Kind = "job.crashed"

func init() {
	explain(causes{
		Crashed: {
			ES: "el cálculo se detuvo ({0}), quizá por falta de memoria. El proyecto está intacto; el próximo cambio vuelve a calcular.",
			EN: "the calculation stopped ({0}), perhaps for lack of memory. The project is intact; the next change calculates again."},
	})
}
