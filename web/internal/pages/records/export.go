package records

import (
	"archive/zip"
	"bytes"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study/records"
	"github.com/deriva-sismo/deriva/web/internal/job"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

const textType = "text/plain"

// export is one file for ETABS. As it has no header, its name carries its unit.
type export struct {
	Name      string
	Record    model.Record
	Component int
	Stage     records.Stage
}

var (
	textJob = job.Define("records.text", func(e export, _ func(float64)) ([]byte, error) {
		return records.RecordText(&e.Record, e.Component, e.Stage)
	})
	archiveJob = job.Define("records.archive", func(exports []export, progress func(float64)) ([]byte, error) {
		var archive bytes.Buffer
		w := zip.NewWriter(&archive)
		for i, e := range exports {
			text, err := records.RecordText(&e.Record, e.Component, e.Stage)
			if err != nil {
				return nil, err
			}
			// Writing to memory does not fail.
			file, _ := w.Create(e.Name)
			_, _ = file.Write(text)
			progress(float64(i+1) / float64(len(exports)))
		}
		err := w.Close()
		return archive.Bytes(), err
	})
)

// fileName keeps the word "synthetic" and the ending, however long a record's name is.
func (s *screen) fileName(r *model.Record, ending string) string {
	if r.Synthetic {
		ending = s.T("sintetico ", "synthetic ") + ending
	}
	return ui.FileName(r.Name, "-") + ui.FileName(ending, ".txt")
}

func (s *screen) exportOf(r *model.Record, component int, stage records.Stage) export {
	return export{s.fileName(r, componentName(s.Locale, r, component)+" m-s2"), *r, component, stage}
}

func (s *screen) offer(name, mediaType string) func([][]byte) {
	return func(files [][]byte) {
		if files[0] != nil {
			s.Host.Download(name, mediaType, files[0])
		}
	}
}

func (s *screen) exportComponent(r *model.Record, component int, stage records.Stage) {
	e := s.exportOf(r, component, stage)
	begin(s, s.T("Exportando…", "Exporting…"), textJob, []export{e}, s.offer(e.Name, textType))
}

// exportSuite offers the horizontal components of the included records, as the time history takes them.
func (s *screen) exportSuite() {
	var exports []export
	for i := range s.project.Records {
		r := &s.project.Records[i]
		for _, component := range componentsOf(r) {
			if !r.Excluded && component != records.Vertical {
				e := s.exportOf(r, component, records.Final)
				e.Name = strconv.Itoa(i+1) + "-" + e.Name
				exports = append(exports, e)
			}
		}
	}
	name := ui.FileName(s.app.Project().Name+s.T(" registros", " records"), ".zip")
	begin(s, s.T("Exportando…", "Exporting…"), archiveJob, [][]export{exports}, s.offer(name, "application/zip"))
}

func (s *screen) etabsHint() g.Node {
	return ui.Muted(s.T("Tiempo (s) y aceleración (m/s²), sin encabezado. En ETABS: función «From File», con «Time and Function Values».",
		"Time (s) and acceleration (m/s²), with no header. In ETABS: a “From File” function, with “Time and Function Values”."))
}
