package building

import (
	"math"

	"github.com/deriva-sismo/deriva/core/model"
)

// StrutWidth is that of the strut that stands for an infill panel, as a share of its diagonal (E.070, 33.2).
const StrutWidth = 0.25

// StrutStrength returns the force that breaks a masonry panel's strut, over its diagonal times its thickness: the least
// of crushing, diagonal tension and sliding (E.070, 33.4). Slope is the panel's height over its length.
func StrutStrength(fm, slope float64) float64 {
	const kgfPerCm2, sliding = 10 * model.Gravity, 4
	fm /= kgfPerCm2
	return min(0.12*fm, 0.85*math.Sqrt(fm), sliding/max(1e-9, 1-0.4*slope)) * kgfPerCm2
}
