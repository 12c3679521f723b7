//go:build !js

package browsertest

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
)

// struckRoof is a noisy decay at 2.4 Hz and 3% damping, from the second second on.
func struckRoof(random *rand.Rand, time float64) float64 {
	const omega = 2 * math.Pi * 2.4
	time = max(0, time-2)
	return 0.4*math.Exp(-0.03*omega*time)*math.Sin(omega*time) + 0.01*random.NormFloat64()
}

func monoWAV(rate int, sample func(i int) float64, count int) []byte {
	le := binary.LittleEndian
	file := append(le.AppendUint32([]byte("RIFF"), uint32(36+2*count)), "WAVEfmt "...)
	for _, word := range []int{16, 1 | 1<<16, rate, 2 * rate, 2 | 16<<16} {
		file = le.AppendUint32(file, uint32(word))
	}
	file = le.AppendUint32(append(file, "data"...), uint32(2*count))
	for i := range count {
		file = le.AppendUint16(file, uint16(int16(32767*sample(i))))
	}
	return file
}

func (p *tab) wantResonance(frequency, percent float64) {
	p.t.Helper()
	p.wantFigure("#vibration-frequency", frequency, 0.01)
	p.wantFigure("#vibration-half-power", percent, 0.1)
	p.wantFigure("#vibration-decrement", percent, 0.1)
}

func TestAMeasuredDecayGivesItsPeriodAndDamping(t *testing.T) {
	p, random := open(t), rand.New(rand.NewPCG(1, 2))
	p.goTo("vibration")
	csv := "\"Time (s)\";\"Linear Acceleration x (m/s^2)\";\"Linear Acceleration y (m/s^2)\"\n"
	for time := 0.0; time < 20; time += 0.006 + 0.008*random.Float64() {
		csv += strings.ReplaceAll(fmt.Sprintf("%.6f;%.6f;%.6f\n", time, struckRoof(random, time), struckRoof(random, 0)), ".", ",")
	}
	p.dropFiles("#vibration-file-zone", p.tempFile("Azotea.csv", []byte(csv)))
	p.wait("#vibration-frequency")
	p.wantResonance(2.4, 3)
	p.waitText("#vibration-model", "Modo")
	p.audit("peaks")
	p.fits("vibration-peaks")
	p.shots("vibration-peaks")

	// The sound that reaches the browser is the channel's, at the chosen speed.
	eval[bool](p, `(AudioBufferSourceNode.prototype.start = function () { window.heard = this.buffer.duration / this.playbackRate.value }, true)`)
	eval[bool](p, `(AudioBufferSourceNode.prototype.stop = () => {}, true)`)
	p.choose("#vibration-listen-speed", "50")
	p.until("a sound of 0.4 s", func() bool { return math.Abs(eval[float64](p, "window.heard ?? 0")-0.4) < 0.01 })
	p.waitText("#vibration-listen", "Escuchar")

	wav := monoWAV(8000, func(i int) float64 { return struckRoof(random, float64(i)/80) }, 2000)
	p.dropFiles("#vibration-tab", p.tempFile("Acelerado.wav", wav))
	p.wait("#vibration-speed")
	p.fill("#vibration-speed", "100")
	p.wantResonance(2.4, 3)
	p.waitText("main", "confiable de 0.20 Hz a 27 Hz")

	mp3, err := filepath.Abs(filepath.Join(root, "core", "internal", "vibration", "testdata", "tone.mp3"))
	if err != nil {
		t.Fatal(err)
	}
	p.upload("#vibration-file", mp3)
	p.waitText("#vibration-remarks", "MP3")
	p.wantResonance(120, 1)
	p.waitText("main", "lejos de los modos principales")

	p.upload("#vibration-file", p.tempFile("Mudo.wav", monoWAV(8000, func(int) float64 { return 0 }, 2000)), p.tempFile("Roto.wav", wav[:30]),
		p.tempFile("Columna.txt", []byte(strings.Repeat("0\n1\n0\n-1\n", 100))))
	p.fill("#vibration-rate", "20")
	p.shot("vibration-ask")
	p.click("#vibration-answer")
	p.waitText("#vibration-refused", "«Mudo»: está en silencio")
	p.waitText("#vibration-refused", "«Roto.wav»: el audio está cortado")
	p.wantFigure("#vibration-frequency", 5, 0.01)
	p.waitText("#vibration-peaks", "No decae")
	p.click("#vibration-remove")
	p.reload()
	if kept := p.project().Measurements; len(kept) != 3 || kept[1].Speed != 100 || len(kept[0].Remarks) == 0 {
		t.Errorf("%d measurements were kept", len(kept))
	}
}

func TestTheGroundsPeriodFeedsTheSiteTest(t *testing.T) {
	p := open(t)
	project, err := model.Decode(p.readFile(referencePath("frame-3")))
	if err != nil {
		t.Fatal(err)
	}
	project.Site, project.E030.Edition, project.E030.Category = model.Site{Zone: 4, Soil: model.S2}, model.Edition2026, model.CategoryB
	p.openProject(project)
	p.goTo("vibration")
	p.shots("vibration-empty")
	p.click("#vibration-example-ground")
	p.wantFigure("#vibration-ts", 0.5, 0.03)
	p.waitText("#vibration-sesame", "Pico claro")
	p.click("#vibration-use")
	p.waitText("#vibration-site", "tres registros de 30 minutos")
	p.settle()
	p.audit("H/V")
	p.shots("vibration-hv")
	p.click("#vibration-tab-peaks")
	p.wantFigure("#vibration-frequency", 2, 0.03)
	p.goTo("site")
	p.waitText("#site-profile", "S3")
}
