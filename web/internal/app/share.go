package app

import (
	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/present/tone"
	"github.com/deriva-sismo/deriva/web/host"
	"github.com/deriva-sismo/deriva/web/internal/ui"
)

// linkSamples is the most samples that a link carries: about 20,000 characters.
const linkSamples = 5000

// Link is an address that opens the project on the present page and scenario.
type Link struct {
	URL string
	// Records and Measurements count those left out for their size.
	Records, Measurements int
}

// Link returns the open project as a link.
func (a *App) Link() (Link, error) {
	var link Link
	p := *a.Project()
	if model.CountSamples(&p) > linkSamples && model.CountSamples(&p.Measurements) > 0 {
		link.Measurements, p.Measurements = len(p.Measurements), nil
	}
	if model.CountSamples(&p) > linkSamples {
		link.Records, p.Records = len(p.Records), nil
	}
	packed, err := model.EncodeLink(&p)
	// The project goes last, so that a link that is cut anywhere is found to be so.
	view := a.address.values.Encode()
	if view != "" {
		view += "&"
	}
	link.URL = a.Host.Address() + "#" + view + string(projectParam) + "=" + packed
	return link, err
}

// SaveFile offers the project as a file.
func (a *App) SaveFile() {
	d, p := a.doc, a.Project()
	a.encode(p, func(file []byte, err error) {
		if err != nil {
			a.Report(err)
			return
		}
		a.Host.Download(ui.FileName(p.Name, model.FileSuffix), "application/json", file)
		d.downloaded = p
		if len(file) > host.MaxFileSize {
			a.Notify(tone.Warn, a.Locale().Tf("El archivo pasa de %d MB y Deriva no podrá abrirlo. Quite registros o mediciones y guárdelo de nuevo.",
				"The file is over %d MB, and Deriva will not open it. Remove records or measurements and save it again.", host.MaxFileSize>>20))
		}
	})
}

// SavePage offers one HTML file that holds the application and the whole project.
func (a *App) SavePage() {
	p := a.Project()
	a.encode(p, func(file []byte, err error) {
		if err != nil {
			a.Report(err)
			return
		}
		a.Host.DownloadPage(ui.FileName(p.Name, ".html"), file, func(err error) {
			if err != nil {
				a.Notify(tone.Fail, a.Locale().T("No se pudo traer la aplicación para guardarla. Conéctese y vuelva a intentarlo, o use Guardar.",
					"The application could not be fetched to save it. Connect and try again, or use Save."))
			}
		})
	})
}
