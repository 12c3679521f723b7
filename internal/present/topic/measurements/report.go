package measurements

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/core/study/vibration"
	"github.com/deriva-sismo/deriva/internal/present/format/document"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// Finding is what a measurement says of the ground, or one of its channels of the building, or the Failure to tell.
type Finding struct {
	Measurement, Channel int
	Ratio                *vibration.Ratio
	Identification       *vibration.Identification
	Failure              model.Problems
}

// Find takes the measurements that gave the site a period for the ground's, and the others for the building's.
func Find(p *model.Project, progress func(float64)) (findings []Finding) {
	for i := range p.Measurements {
		progress(float64(i) / float64(len(p.Measurements)))
		m := &p.Measurements[i]
		if err := m.Validate(); err != nil {
			findings = append(findings, Finding{Measurement: i, Failure: model.ProblemsOf(err)})
			continue
		}
		if m.Ts > 0 {
			ratio, err := vibration.HV(m)
			findings = append(findings, Finding{Measurement: i, Ratio: ratio, Failure: model.ProblemsOf(err)})
			continue
		}
		for j, channel := range m.Channels {
			if !channel.Vertical || len(m.Channels) == 1 {
				id, err := vibration.Identify(m, j)
				findings = append(findings, Finding{Measurement: i, Channel: j, Identification: id, Failure: model.ProblemsOf(err)})
			}
		}
	}
	return findings
}

// Report writes what the page shows of each measurement.
func Report(d *document.Document, p *model.Project, linear *study.Result, findings []Finding) {
	d.Add(document.Body, d.T("Las mediciones que dan el Ts del sitio se presentan por su razón H/V. Las demás se toman por vibraciones del edificio, y no cambian el modelo.",
		"Measurements that give the site's Ts are shown by their ratio H/V. The others are taken for vibrations of the building, and do not change the model."))
	for i, f := range findings {
		m := &p.Measurements[f.Measurement]
		if i == 0 || findings[i-1].Measurement != f.Measurement {
			d.Section(d.Tf("Medición «%s»", "Measurement “%s”", m.Name))
			t, audio := AudioCaveat(d.Locale, m)
			d.Add(document.Body, Extent(d.Locale, m))
			d.Toned(document.Body, t, audio)
			// Not as d.Problems, which would say of the first alone that it is synthetic.
			for _, remark := range m.Remarks {
				d.Toned(document.Bullet, tone.OfProblem(remark), wording.Problem(d.Locale, remark))
			}
		}
		switch {
		case f.Failure != nil:
			d.Toned(document.Body, tone.Fail, wording.Error(d.Locale, f.Failure))
		case f.Ratio != nil:
			reportRatio(d, p, m, f.Ratio)
		default:
			d.Topic(d.Tf("Canal %s", "Channel %s", m.Channels[f.Channel].Name))
			reportPeaks(d, m, f.Identification, linear)
		}
	}
}

func reportRatio(d *document.Document, p *model.Project, m *model.Measurement, r *vibration.Ratio) {
	d.Problems(r.Problems)
	d.Chart(RatioChart(d.Locale, r))
	var facts []string
	if r.F0 > 0 {
		for _, stat := range RatioStats(d.Locale, r) {
			facts = append(facts, stat.Label, stat.Value)
		}
		for _, verdict := range SESAME(d.Locale, r) {
			d.Toned(document.Lead, verdict.Tone, verdict.Text)
		}
		d.Table(CriteriaTable(d.Locale, r))
	}
	d.Facts(append(facts, d.T("Ts que se tomó de esta medición", "Ts taken from this measurement"), d.Qty(m.Ts, model.Time),
		d.T("Ts del sitio", "The site's Ts"), d.Qty(p.Site.Ts, model.Time))...)
}

func reportPeaks(d *document.Document, m *model.Measurement, id *vibration.Identification, linear *study.Result) {
	d.Problems(id.Problems)
	d.Chart(SpectrumBeside(d.Locale, id, linear))
	if len(id.Peaks) == 0 {
		return
	}
	chosen := Strongest(id)
	d.Table(PeakTable(d.Locale, id, vibration.Trusted(m)), ModelTable(d.Locale, linear, id.Peaks[chosen], chosen))
	tone, advice := ModelAdvice(d.Locale, linear, id.Peaks[chosen])
	d.Toned(document.Body, tone, advice)
	d.Add(document.Body, HowFound(d.Locale, id, id.Peaks[chosen]))
}
