package etabs_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/internal/building"
	"github.com/deriva-sismo/deriva/core/internal/fe"
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/etabs"
	"github.com/deriva-sismo/deriva/internal/expect"
	"github.com/deriva-sismo/deriva/internal/fixture"
)

func TestRealModelsImportAndAnalyse(t *testing.T) {
	folder := os.Getenv("DERIVA_CORPUS")
	if folder == "" {
		t.Skip("DERIVA_CORPUS is not set")
	}
	for row := range strings.Lines(string(fixture.Must(os.ReadFile(filepath.Join(folder, "etabs", "SOURCES.tsv"))))) {
		cells := strings.Split(strings.TrimSpace(row), "\t")
		if !strings.HasSuffix(cells[0], ".e2k") {
			continue
		}
		t.Run(cells[0], func(t *testing.T) {
			t.Parallel()
			text := string(fixture.Must(os.ReadFile(filepath.Join(folder, "etabs", cells[0]))))
			// Without its applied loads, all the dead load that the project has is self-weight.
			bare := regexp.MustCompile(`(?m)^ *(LINE|AREA|POINT)LOAD .*$`).ReplaceAllString(text, "")
			imported := fixture.Must(etabs.Import(cells[0], []byte(bare)))
			n := imported.InFile
			if got, want := fmt.Sprintf("%d\t%d beam, %d column\t%d\t%d", n.Storeys, n.Beams, n.Columns, n.Walls, n.Slabs), strings.Join(cells[5:], "\t"); got != want {
				t.Errorf("counts = %s, want %s", got, want)
			}
			dead, _ := building.TotalLoad(imported.Project)
			want := selfWeight(text)
			expect.Relative(t, "self-weight", (dead+imported.Left)/model.Gravity, want, 0.02)
			t.Logf("self-weight %.1f t, of which %.1f t is at the base; the file sums to %.1f t", (dead+imported.Left)/model.Gravity, imported.Left/model.Gravity, want)

			result := fixture.Must(study.Analyze(fixture.Must(etabs.Import(cells[0], []byte(text))).Project))
			if period := result.Modes[0].Period; period < 0.05 || period > 0.25*float64(n.Storeys)+0.5 {
				t.Errorf("the first period is %g s", period)
			}
		})
	}
}

// rawFile reads a model with none of the importer's code.
type rawFile map[string][]string

func readRaw(text string) (file rawFile, order []string) {
	word := regexp.MustCompile(`"(?:[^"]|"")*"|[^\s"]+`)
	file = rawFile{}
	for line := range strings.Lines(text) {
		if words := word.FindAllString(line, -1); len(words) > 2 {
			key := words[0] + words[1]
			if strings.HasSuffix(words[0], "ASSIGN") {
				key += words[2]
			}
			if file[key] == nil {
				order = append(order, key)
			}
			file[key] = append(file[key], words...)
		}
	}
	return file, order
}

func number(text string) float64 {
	value, _ := strconv.ParseFloat(strings.ReplaceAll(text, ",", "."), 64)
	return value
}

func (f rawFile) text(object string, keys ...string) string {
	for i, word := range f[object] {
		for _, key := range keys {
			if word == key && i > 0 && i+1 < len(f[object]) {
				return f[object][i+1]
			}
		}
	}
	return ""
}

func (f rawFile) density(section string) float64 {
	factor := 1.0
	if text := f.text(section, "WMOD"); text != "" {
		factor = number(text)
	}
	return factor * number(f.text("MATERIAL"+f.text(section, "MATERIAL"), "WEIGHTPERVOLUME", "W"))
}

func (f rawFile) area(section string) float64 {
	size := func(key string) float64 { return number(f.text(section, key)) }
	switch shape := f.text(section, "SHAPE"); {
	case strings.Contains(shape, "Rectangular"):
		return size("D") * size("B")
	case strings.Contains(shape, "Pipe"):
		return math.Pi * size("D") * size("T")
	case size("B") == 0:
		return math.Pi / 4 * size("D") * size("D")
	}
	return 2*size("B")*size("TF") + size("D")*size("TW") // thin steel, which weighs next to nothing here
}

// selfWeight sums, in tonnes, the frames and areas of a file in metres.
func selfWeight(text string) (sum float64) {
	f, order := readRaw(text)
	var depths []float64 // of each storey below the top one
	index, depth := map[string]int{}, 0.0
	spot := func(point, storey, drop string) fe.Vector {
		words := slices.Concat(f["POINT"+point][2:], []string{"0"})
		return fe.Vector{number(words[0]), number(words[1]), depths[index[storey]+int(number(drop))] + number(words[2])}
	}
	for _, key := range order {
		switch words := f[key]; words[0] {
		case "STORY":
			index[words[1]], depths = len(depths), append(depths, depth)
			depth += number(f.text(key, "HEIGHT"))
		case "LINEASSIGN":
			line, section := f["LINE"+words[1]], "FRAMESECTION"+f.text(key, "SECTION")
			sum += f.density(section) * f.area(section) * spot(line[3], words[2], line[5]).Add(spot(line[4], words[2], "0").Scale(-1)).Length()
		case "AREAASSIGN":
			area, section := f["AREA"+words[1]], "SHELLPROP"+f.text(key, "SECTION")
			n := int(number(area[3]))
			var twice fe.Vector
			for i := range n {
				j := (i + 1) % n
				twice = twice.Add(spot(area[4+i], words[2], area[4+n+i]).Cross(spot(area[4+j], words[2], area[4+n+j])))
			}
			sum += f.density(section) * number(f.text(section, "SLABTHICKNESS", "WALLTHICKNESS", "TM")) * twice.Length() / 2
		}
	}
	if strings.Contains(text, `"KGF"`) {
		return sum / 1000
	}
	return sum
}
