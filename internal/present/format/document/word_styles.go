package document

import (
	"fmt"
	"strings"
)

// wordStyles is document.css for Word. Lengths are in twentieths of a point, and type sizes in halves.
// The order of the properties within a style is the schema's, which Word insists on.
func wordStyles(language string) string {
	const (
		bold, navy, grey = `<w:b/>`, `<w:color w:val="173F7A"/>`, `<w:color w:val="566273"/>`
		centred          = `<w:jc w:val="center"/>`
		pageTab          = `<w:tab w:val="right" w:pos="9638"/></w:tabs>`
		dottedTab        = `<w:tab w:val="right" w:leader="dot" w:pos="9638"/></w:tabs>`
		rule             = `w:val="single" w:sz="4" w:color="C3CBD7"/>`
		frame            = `w:val="single" w:sz="8" w:space="6" w:color="566273"/>`
	)
	size := func(halves int) string { return fmt.Sprintf(`<w:sz w:val="%d"/>`, halves) }
	space := func(before, after int) string {
		return fmt.Sprintf(`<w:spacing w:before="%d" w:after="%d"/>`, before, after)
	}
	numbered := func(level, list int) string {
		return fmt.Sprintf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, level, list)
	}
	var out strings.Builder
	out.WriteString(`<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>` + size(20) + `<w:lang w:val="` + language +
		`"/></w:rPr></w:rPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:pPr><w:widowControl/></w:pPr></w:style>`)
	for _, s := range []struct {
		id                    Style
		name, paragraph, text string
	}{
		{Title, "Title", space(720, 160) + centred, bold + navy + size(52)},
		{Subtitle, "Subtitle", space(0, 200) + centred, size(28)},
		{Body, "Body Text", `<w:spacing w:after="100" w:line="264" w:lineRule="auto"/>`, ""},
		{chapter, "heading 1", keepNext + numbered(0, 1) + space(400, 160) + `<w:outlineLvl w:val="0"/>`, bold + navy + size(30)},
		{section, "heading 2", keepNext + numbered(1, 1) + space(240, 100) + `<w:outlineLvl w:val="1"/>`, bold + navy + size(23)},
		{subtopic, "heading 3", keepNext + space(180, 40) + `<w:outlineLvl w:val="2"/>`, bold},
		{contents, "TOC Heading", space(0, 160), bold + navy + size(30)},
		{"TOC1", "toc 1", `<w:tabs><w:tab w:val="left" w:pos="624"/>` + dottedTab + space(80, 20), bold},
		{"TOC2", "toc 2", `<w:tabs><w:tab w:val="left" w:pos="964"/>` + dottedTab + `<w:ind w:left="340"/>`, size(18)},
		{Lead, "Lead", keepNext + space(0, 60), bold},
		{Remark, "Remark", space(0, 100), grey + size(18)},
		{Formula, "Formula", `<w:pBdr><w:left w:val="single" w:sz="12" w:space="6" w:color="C3CBD7"/></w:pBdr>` + space(0, 60) + `<w:ind w:left="460"/>`, size(19)},
		{Bullet, "List Bullet", numbered(0, 2) + space(0, 60), ""},
		{Verdict, "Verdict", `<w:pBdr><w:top ` + frame + `<w:left ` + frame + `<w:bottom ` + frame + `<w:right ` + frame + `</w:pBdr>` + space(120, 160) +
			`<w:ind w:left="140" w:right="140"/>` + centred, bold + size(26)},
		{Signature, "Signature", `<w:keepLines/><w:pBdr><w:top w:val="single" w:sz="4" w:space="4"/></w:pBdr>` + space(1280, 0) + `<w:ind w:left="2400" w:right="2400"/>` + centred, ""},
		{"Caption", "caption", space(140, 80), bold + size(18)},
		{"Picture", "Picture", keepNext + space(160, 0) + centred, ""},
		{"TableText", "Table Text", space(40, 40), size(17)},
		{"TableHeading", "Table Heading", space(40, 40), bold + size(17)},
		{"Gap", "Gap", "", size(12)},
		{"Footer", "footer", `<w:tabs>` + pageTab, grey + size(16)},
	} {
		fmt.Fprintf(&out, `<w:style w:type="paragraph" w:styleId="%s"><w:name w:val="%s"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/><w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>`,
			s.id, s.name, s.paragraph, s.text)
	}
	// No bold here: in Word it would toggle the paragraph's off.
	for _, tone := range [][2]string{{"pass", "17703C"}, {"warn", "855400"}, {"fail", "B3261E"}} {
		fmt.Fprintf(&out, `<w:style w:type="character" w:styleId="%s"><w:name w:val="%[1]s"/><w:rPr><w:color w:val="%s"/></w:rPr></w:style>`, tone[0], tone[1])
	}
	return out.String() + `<w:style w:type="table" w:styleId="Results"><w:name w:val="Results"/><w:tblPr><w:tblBorders><w:bottom ` + rule + `<w:insideH ` + rule +
		`</w:tblBorders><w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr>` +
		`<w:tblStylePr w:type="firstRow"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="E6ECF5"/><w:vAlign w:val="bottom"/></w:tcPr></w:tblStylePr></w:style>`
}

// wordNumbering defines list 1, of the headings, and list 2, of bullets.
func wordNumbering() string {
	level := func(depth int, format string, style Style, text string, indent int) string {
		return fmt.Sprintf(`<w:lvl w:ilvl="%d"><w:start w:val="1"/><w:numFmt w:val="%s"/><w:pStyle w:val="%s"/><w:lvlText w:val="%s"/><w:pPr><w:ind w:left="%d" w:hanging="%[5]d"/></w:pPr></w:lvl>`,
			depth, format, style, text, indent)
	}
	return `<w:abstractNum w:abstractNumId="1">` + level(0, "decimal", chapter, "%1", 680) + level(1, "decimal", section, "%1.%2", 680) +
		`</w:abstractNum><w:abstractNum w:abstractNumId="2">` + level(0, "bullet", Bullet, "•", 340) +
		`</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="2"/></w:num>`
}
