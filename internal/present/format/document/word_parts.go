package document

import (
	"fmt"

	"github.com/deriva-sismo/deriva/internal/present/format/ooxml"
)

// WordType is the media type of what [Document.Word] writes.
const WordType = wordprocessing + "document"

const (
	wordprocessing = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	schemas        = "http://schemas.openxmlformats.org/"
	drawingML      = schemas + "drawingml/2006/"
	relationships  = schemas + "officeDocument/2006/relationships"
	namespaces     = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:r="` + relationships + `" xmlns:a="` + drawingML + `main" xmlns:pic="` +
		drawingML + `picture" xmlns:wp="` + drawingML + `wordprocessingDrawing"`
	// a4 has margins of 20 mm, and no footer on the cover.
	a4 = `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>` +
		`<w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/><w:titlePg/></w:sectPr>`
)

// Word returns the document as a DOCX file. Headings, lists and captions are numbered by Word, so that they can be edited.
func (d *Document) Word() []byte {
	body, footer := &wordWriter{Document: d, pages: d.paginate()}, new(wordWriter)
	for _, b := range d.blocks {
		b.writeWord(body)
	}
	footer.paragraph("Footer", "", run(d.Footer, ""), tab, field("PAGE", "1"), run(" / ", ""), field("NUMPAGES", "1"))

	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="%s" Target="%s"/>`, id, kind, target)
	}
	override := func(name, kind string) string {
		return fmt.Sprintf(`<Override PartName="/%s" ContentType="%s+xml"/>`, name, kind)
	}
	const core, properties = "docProps/core.xml", schemas + "package/2006/metadata/core-properties"
	parts := []ooxml.Part{ooxml.XML(core, `<cp:coreProperties xmlns:cp="`+properties+`" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>`+
		ooxml.Escape(d.Name)+`</dc:title><dc:creator>`+ooxml.Escape(d.Author)+`</dc:creator></cp:coreProperties>`)}
	types, links := override(core, "application/vnd.openxmlformats-package.core-properties"), ""
	add := func(name, root, content string) {
		path, kind := "word/"+name+".xml", name
		if name == "document" {
			kind += ".main"
		} else {
			links += link(name, relationships+"/"+name, name+".xml")
		}
		types += override(path, wordprocessing+kind)
		parts = append(parts, ooxml.XML(path, "<w:"+root+namespaces+">"+content+"</w:"+root+">"))
	}
	add("document", "document", "<w:body>"+body.String()+a4+"</w:body>")
	add("styles", "styles", wordStyles(d.T("es-PE", "en-GB")))
	add("numbering", "numbering", wordNumbering())
	add("footer", "ftr", footer.String())
	add("settings", "settings", `<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`)
	for i, picture := range body.pictures {
		id := fmt.Sprint("picture", i+1)
		links += link(id, relationships+"/image", "media/"+id+".emf")
		parts = append(parts, ooxml.Part{Name: "word/media/" + id + ".emf", Data: picture})
	}
	related := func(name, links string) ooxml.Part {
		return ooxml.XML(name, `<Relationships xmlns="`+schemas+`package/2006/relationships">`+links+`</Relationships>`)
	}
	return ooxml.Zip(append([]ooxml.Part{
		ooxml.XML("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types"><Default Extension="emf" ContentType="image/x-emf"/>`+
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`+types+`</Types>`),
		related("_rels/.rels", link("document", relationships+"/officeDocument", "word/document.xml")+
			link("core", schemas+"package/2006/relationships/metadata/core-properties", core)),
		related("word/_rels/document.xml.rels", links),
	}, parts...)...)
}
