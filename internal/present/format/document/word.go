package document

import (
	"fmt"
	"strings"

	"github.com/deriva-sismo/deriva/internal/present/canvas"
	"github.com/deriva-sismo/deriva/internal/present/format/ooxml"
	"github.com/deriva-sismo/deriva/internal/present/tone"
)

// wordWriter writes the body of a Word file, in WordprocessingML.
type wordWriter struct {
	strings.Builder
	*Document
	pictures [][]byte
	marks    int
	pages    pagination
}

func (w *wordWriter) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

func (w *wordWriter) paragraph(style Style, properties string, runs ...string) {
	w.printf(`<w:p><w:pPr><w:pStyle w:val="%s"/>%s</w:pPr>%s</w:p>`, style, properties, strings.Join(runs, ""))
}

const (
	keepNext = `<w:keepNext/>`
	tab      = `<w:r><w:tab/></w:r>`
	preserve = `<w:t xml:space="preserve">`
)

// run is some text, in the character style that has a tone's name.
func run(text string, t tone.Tone) string {
	style := ""
	if t != "" && t != tone.Info {
		style = `<w:rPr><w:rStyle w:val="` + string(t) + `"/></w:rPr>`
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = ooxml.Escape(line)
	}
	return "<w:r>" + style + preserve + strings.Join(lines, "</w:t><w:br/>"+preserve) + "</w:t></w:r>"
}

func fieldMark(kind string) string { return `<w:r><w:fldChar w:fldCharType="` + kind + `"/></w:r>` }

func fieldStart(code string) string {
	return fieldMark("begin") + `<w:r><w:instrText xml:space="preserve"> ` + code + ` </w:instrText></w:r>` + fieldMark("separate")
}

// field is a value that Word keeps up to date.
func field(code, value string) string { return fieldStart(code) + run(value, "") + fieldMark("end") }

func (p *paragraph) bookmark() string { return "_Toc_" + strings.ReplaceAll(p.number, ".", "_") }

func (p *paragraph) writeWord(w *wordWriter) {
	properties, text := "", run(p.text, p.tone)
	if p.newPage {
		properties = `<w:pageBreakBefore/>`
	} else if p.introduces {
		properties = keepNext
	}
	if p.number != "" {
		w.marks++
		text = fmt.Sprintf(`<w:bookmarkStart w:id="%d" w:name="%s"/>%s<w:bookmarkEnd w:id="%[1]d"/>`, w.marks, p.bookmark(), text)
	}
	w.paragraph(p.style, properties, text)
}

// The pages' numbers are those of the printed HTML, until the word processor updates them on opening the file.
func (index) writeWord(w *wordWriter) {
	headings := w.headings()
	for i, p := range headings {
		start, end := "", ""
		if i == 0 {
			start = fieldStart(`TOC \o "1-2" \h`)
		}
		if i == len(headings)-1 {
			end = fieldMark("end")
		}
		w.paragraph(p.entryStyle(), "", start, `<w:hyperlink w:anchor="`+p.bookmark()+`">`,
			run(p.number, ""), tab, run(p.text, ""), tab, field("PAGEREF "+p.bookmark()+` \h`, fmt.Sprint(w.pages[p][0].page)), "</w:hyperlink>", end)
	}
}

func (c caption) writeWord(w *wordWriter, properties string) {
	w.paragraph("Caption", properties, run(c.label+" ", ""), field("SEQ "+c.label+` \* ARABIC`, fmt.Sprint(c.number)), run(". "+c.text, ""))
}

func (f *figure) writeWord(w *wordWriter) {
	const emuPerPixel = 12700 * (textWidth - 2) / Width
	size := fmt.Sprintf(`cx="%.0f" cy="%.0f"`, f.panelWidth()*emuPerPixel, f.height*emuPerPixel)
	var runs []string
	for _, panel := range f.panels {
		w.pictures = append(w.pictures, canvas.EMF(panel, f.panelWidth(), f.height))
		runs = append(runs, fmt.Sprintf(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent %[1]s/><wp:docPr id="%[2]d" name="%[2]d" descr="%[3]s"/>`+
			`<a:graphic><a:graphicData uri="`+drawingML+`picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="%[2]d" name="%[2]d"/><pic:cNvPicPr/></pic:nvPicPr>`+
			`<pic:blipFill><a:blip r:embed="picture%[2]d"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`+
			`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %[1]s/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>`+
			`</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`, size, len(w.pictures), ooxml.Escape(f.text)))
	}
	if w.paragraph("Picture", "", runs...); f.number > 0 {
		f.caption.writeWord(w, `<w:jc w:val="center"/>`)
	}
}

func (t *listing) writeWord(w *wordWriter) {
	const twipsPerPoint = 20
	for n, columns := range t.parts(w.Locale) {
		if n > 0 {
			w.paragraph("Caption", keepNext, run(t.continued(w.Locale), ""))
		} else if t.number > 0 {
			t.caption.writeWord(w, keepNext)
		}
		w.printf(`<w:tbl><w:tblPr><w:tblStyle w:val="Results"/><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="00%d0" w:firstRow="%d"/></w:tblPr><w:tblGrid>`,
			2*min(t.number, 1), min(t.number, 1))
		for _, c := range columns {
			w.printf(`<w:gridCol w:w="%.0f"/>`, c.width*twipsPerPoint)
		}
		w.WriteString("</w:tblGrid>")
		last := len(columns[0].cells) - 1
		for i := 0; i <= last; i++ {
			style, heading, keep := Style("TableText"), "", ""
			if i == 0 && t.number > 0 {
				style, heading = "TableHeading", "<w:tblHeader/>"
			}
			if i < last && (i < 2 || t.Rows <= shortTable) {
				keep = keepNext
			}
			w.printf("<w:tr><w:trPr><w:cantSplit/>%s</w:trPr>", heading)
			for _, c := range columns {
				cell, properties := c.cells[i], keep
				if cell.IsNumber {
					properties += `<w:jc w:val="right"/>`
				}
				w.printf(`<w:tc><w:tcPr><w:tcW w:w="%.0f" w:type="dxa"/></w:tcPr>`, c.width*twipsPerPoint)
				w.paragraph(style, properties, run(cell.Text, cell.Tone))
				w.WriteString("</w:tc>")
			}
			w.WriteString("</w:tr>")
		}
		w.WriteString("</w:tbl>")
		w.paragraph("Gap", "")
	}
}
