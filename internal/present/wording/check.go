package wording

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
)

// rule words one rule. In its texts and in remarks, {Z} stands for the check's
// input Z with its unit, and {result} and {limit} for those two.
type rule struct {
	Topic Topic
	Title i18n.Text
	// Demand says what the standard asks for.
	Demand i18n.Text
	// Formula is arithmetic, a step on each line. A line whose inputs the check lacks is left out.
	Formula i18n.Text
	// Advice says what would help a check that fails or warns.
	Advice i18n.Text
}

type (
	rules map[study.Rule]rule
	// remarks are sentences. A line that starts with "= " is arithmetic, and is shown without that mark.
	remarks map[study.Remark]i18n.Text
	// terms name what a check finds or quotes, in lower case. One that is not here is shown as it is.
	terms map[string]i18n.Text
)

var (
	allRules   = rules{}
	allRemarks = remarks{}
	allTerms   = terms{}
	// allGists say in a few words what some remarks say, for a check that is not opened.
	allGists = remarks{}
)

// Each standard's files call these from init.
func describeRules(more rules)     { maps.Copy(allRules, more) }
func describeRemarks(more remarks) { maps.Copy(allRemarks, more) }
func nameTerms(more terms)         { maps.Copy(allTerms, more) }

// symbols is a text that reads the same in both languages.
func symbols(text string) i18n.Text { return i18n.Text{ES: text, EN: text} }

// Term names a system, a grade or the like, in lower case.
func Term[T ~string](l i18n.Locale, term T) string {
	if text, known := allTerms[string(term)]; known {
		return l.Say(text)
	}
	return string(term)
}

var statuses = map[study.Status]i18n.Text{
	study.Passed:     {ES: "Cumple", EN: "Passes"},
	study.Failed:     {ES: "No cumple", EN: "Fails"},
	study.Warned:     {ES: "Atención", EN: "Warning"},
	study.NotChecked: {ES: "Sin verificar", EN: "Not checked"},
	study.Informs:    {ES: "Dato", EN: "Note"},
}

// Status names a check's outcome.
func Status(l i18n.Locale, s study.Status) string { return l.Say(statuses[s]) }

// CheckHeading is what a list shows of a check. Any part but the first three may be empty.
type CheckHeading struct {
	Status, Title, Article string
	Result, Limit          string
	// Place is what governs. Missing is what a check that was not made needs.
	Place, Missing string
	// Gist is why it warns, or what it rests on, in a few words.
	Gist string
}

// Heading words a check in brief.
func Heading(l i18n.Locale, c study.Check) CheckHeading {
	title, _ := fillCheck(l, l.Say(allRules[c.Rule].Title), c)
	if title == "" {
		title = string(c.Rule)
	}
	if c.Direction != "" {
		title += l.Tf(" en %s", " along %s", c.Direction)
	}
	if c.WithoutInfill {
		title += l.T(", sin tabiquería", ", without infill")
	}
	heading := CheckHeading{
		Status: Status(l, c.Status), Title: title, Place: Capitalise(Place(l, c.Place)),
		Article: strings.Replace(c.Article, ", T", l.T(", tabla ", ", table "), 1), Result: Capitalise(Term(l, c.Term)),
	}
	if c.Result != nil {
		heading.Result = resultOf(l, c)
	}
	if c.Bound == study.AtLeast {
		heading.Limit = "≥\u00a0" + limitOf(l, c)
	} else if c.Bound != "" {
		heading.Limit = "≤\u00a0" + limitOf(l, c)
	}
	if at := slices.IndexFunc(c.Remarks, isNeed); c.Status == study.NotChecked && at >= 0 {
		heading.Missing, _ = fillCheck(l, l.Say(allRemarks[c.Remarks[at]]), c)
	}
	var gists []string
	for _, remark := range c.Remarks {
		if gist, complete := fillCheck(l, l.Say(allGists[remark]), c); complete && gist != "" {
			gists = append(gists, gist)
		}
	}
	heading.Gist = Capitalise(strings.Join(gists, "; "))
	return heading
}

// Clause cites a heading's article: "Art. 53" or, where it names another standard, "E.030, art. 53".
func (h CheckHeading) Clause() string {
	if !h.namesStandard() {
		return "Art.\u00a0" + h.Article
	}
	return strings.Replace(h.Article, ", ", ", art.\u00a0", 1)
}

// ClauseOf is [CheckHeading.Clause] with the name of the check's own standard, unless it cites another.
func (h CheckHeading) ClauseOf(standard string) string {
	if h.namesStandard() {
		return h.Clause()
	}
	return standard + ", art.\u00a0" + h.Article
}

func (h CheckHeading) namesStandard() bool { return strings.HasPrefix(h.Article, "E.") }

// isNeed reports whether a remark says what is missing, which its name tells.
func isNeed(remark study.Remark) bool { return strings.Contains(string(remark), ".needs") }

// Line is a sentence, or a step of arithmetic.
type Line struct {
	Text      string
	IsFormula bool
}

// Working words what a check asks for, its arithmetic and its remarks.
func Working(l i18n.Locale, c study.Check) []Line {
	var lines []Line
	add := func(text i18n.Text, isFormula bool) {
		for template := range strings.Lines(l.Say(text)) {
			template, isMarked := strings.CutPrefix(strings.TrimSpace(template), "= ")
			if filled, complete := fillCheck(l, template, c); complete {
				lines = append(lines, Line{filled, isFormula || isMarked})
			}
		}
	}
	add(allRules[c.Rule].Demand, false)
	add(allRules[c.Rule].Formula, true)
	for _, remark := range c.Remarks {
		if !isNeed(remark) || c.Status != study.NotChecked {
			add(allRemarks[remark], false)
		}
	}
	return lines
}

// Advice says what would help a check that fails or warns. It is empty for the others.
func Advice(l i18n.Locale, c study.Check) string {
	if c.Status != study.Failed && c.Status != study.Warned {
		return ""
	}
	advice, _ := fillCheck(l, l.Say(allRules[c.Rule].Advice), c)
	return advice
}

// fillCheck puts a check's inputs in a template, and reports whether it had them all.
func fillCheck(l i18n.Locale, template string, c study.Check) (text string, complete bool) {
	var filled strings.Builder
	complete = true
	for {
		before, rest, hasMore := strings.Cut(template, "{")
		filled.WriteString(before)
		if !hasMore {
			return filled.String(), complete
		}
		var symbol string
		symbol, template, _ = strings.Cut(rest, "}")
		value := inputOf(l, c, symbol)
		filled.WriteString(value)
		complete = complete && value != ""
	}
}

func inputOf(l i18n.Locale, c study.Check, symbol string) string {
	switch {
	case symbol == "result" && c.Result != nil:
		return resultOf(l, c)
	case symbol == "limit" && c.Bound != "":
		return limitOf(l, c)
	case symbol == "term":
		return Term(l, c.Term)
	}
	var values []string
	for _, input := range c.Inputs {
		switch {
		case input.Symbol != symbol:
		case input.Text != "":
			values = append(values, input.Text)
		case input.Term != "":
			values = append(values, Term(l, input.Term))
		default:
			values = append(values, quantity(l, input.Value, input.Dimension))
		}
	}
	return l.List(values)
}

// quantity writes a factor or a limit as the standard does, with no zeros at its end.
func quantity(l i18n.Locale, value float64, d model.Dimension) string {
	number := l.Num(value, d)
	if d == model.Plain {
		number = i18n.Significant(value, 4)
	}
	if (d == model.Plain || d == model.Drift || d == model.Share || d == model.Angle) && strings.Contains(number, ".") {
		number = strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
	}
	return l.WithUnit(number, d)
}

func resultOf(l i18n.Locale, c study.Check) string {
	d := c.Result.Dimension
	if c.Bound == "" && d == model.Plain {
		return quantity(l, c.Result.Value, d)
	}
	return l.WithUnit(i18n.Fixed(l.Shown(c.Result.Value, d), resultDecimals(l, c)), d)
}

// resultDecimals adds digits to a result that is past its limit until it no longer reads the same as the limit.
func resultDecimals(l i18n.Locale, c study.Check) int {
	const mostExtraDigits = 4
	d := c.Result.Dimension
	value, limit, decimals := l.Shown(c.Result.Value, d), l.Shown(c.Limit, d), l.Decimals(c.Result.Value, d)
	for extra := 0; c.Bound != "" && c.Status != study.Passed && extra <= mostExtraDigits; extra++ {
		if i18n.Fixed(value, decimals+extra) != i18n.Fixed(limit, decimals+extra) {
			return decimals + extra
		}
	}
	return decimals
}

// limitOf gives a limit its result's decimals where, with its own, the two would read the wrong way round.
func limitOf(l i18n.Locale, c study.Check) string {
	isWithin := func(value, limit float64) bool {
		return value == limit || (value > limit) == (c.Bound == study.AtLeast)
	}
	d := c.Result.Dimension
	usual := quantity(l, c.Limit, d)
	if isWithin(asRead(resultOf(l, c)), asRead(usual)) == (c.Status == study.Passed || isWithin(c.Result.Value, c.Limit)) {
		return usual
	}
	return l.WithUnit(i18n.Fixed(l.Shown(c.Limit, d), resultDecimals(l, c)), d)
}

// asRead returns the number that a written quantity stands for, and zero if it has none.
func asRead(text string) float64 {
	number, _ := strconv.ParseFloat(strings.Map(func(r rune) rune {
		switch {
		case r == '−':
			return '-'
		case r == '.' || r >= '0' && r <= '9':
			return r
		}
		return -1
	}, text), 64)
	return number
}
