//go:build !js

package web_test

import (
	"go/ast"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	placeholder = regexp.MustCompile(`%(\[\d+\])?[-+#0-9.]*[a-zA-Z]|\{\d+\}`)
	// A word has four lower-case letters in a row, which symbols and units such as PGA or Sa do not.
	word = regexp.MustCompile(`\p{Ll}{4}`)
)

func placeholders(text string) []string {
	found := placeholder.FindAllString(strings.ReplaceAll(text, "%%", ""), -1)
	slices.Sort(found)
	return slices.Compact(found)
}

// languagesOf returns the two texts of a call to T or Tf, or of an i18n.Text.
func languagesOf(node ast.Node) (es, en ast.Expr, found bool) {
	switch node := node.(type) {
	case *ast.CallExpr:
		if name := lastName(node.Fun); (name == "T" || name == "Tf") && len(node.Args) >= 2 {
			return node.Args[0], node.Args[1], true
		}
	case *ast.CompositeLit:
		for _, element := range node.Elts {
			if pair, ok := element.(*ast.KeyValueExpr); ok && lastName(pair.Key) == "ES" {
				es, found = pair.Value, true
			} else if ok && lastName(pair.Key) == "EN" {
				en, found = pair.Value, true
			}
		}
	}
	return es, en, found
}

func TestEveryTextHasBothLanguages(t *testing.T) {
	count := 0
	for _, file := range sources(t, "web", "internal/present") {
		ast.Inspect(file.File, func(node ast.Node) bool {
			es, en, found := languagesOf(node)
			if !found {
				return true
			}
			count++
			spanish, isSpanishLiteral := literal(es)
			english, isEnglishLiteral := literal(en)
			switch {
			case es == nil || en == nil || isSpanishLiteral && isEnglishLiteral && (spanish == "") != (english == ""):
				t.Errorf("%s: one language is missing", file.at(node))
			case isSpanishLiteral != isEnglishLiteral:
			case !slices.Equal(placeholders(spanish), placeholders(english)):
				t.Errorf("%s: the languages quote different values", file.at(node))
			case strings.ContainsAny(english, "ñ¿¡«»"):
				t.Errorf("%s: the English is Spanish: %q", file.at(node), english)
			case spanish == english && len(word.FindAllString(spanish, -1)) > 3:
				t.Errorf("%s: not translated: %q", file.at(node), spanish)
			}
			return true
		})
	}
	if count == 0 {
		t.Error("no text was found")
	}
}

// shownTexts returns the expressions under a node that reach the reader as they are.
func shownTexts(node ast.Node) []ast.Expr {
	switch node := node.(type) {
	case *ast.KeyValueExpr:
		if slices.Contains([]string{"Label", "Title", "Hint", "Placeholder"}, lastName(node.Key)) {
			return []ast.Expr{node.Value}
		}
	case *ast.CallExpr:
		switch lastName(node.Fun) {
		case "Text", "Textf", "Title", "Heading", "Card", "Group", "Muted", "Empty", "Note", "Badge", "Notify", "Str", "Col":
			// model.Text quotes a key or a name, which have no language.
			if selector, ok := node.Fun.(*ast.SelectorExpr); ok && lastName(selector.X) != "model" {
				return node.Args
			}
		case "Opt":
			return node.Args[1:]
		}
	}
	return nil
}

func TestNoWordReachesThePageInOneLanguage(t *testing.T) {
	for _, file := range sources(t, "web", "internal/present") {
		ast.Inspect(file.File, func(node ast.Node) bool {
			for _, shown := range shownTexts(node) {
				if text, ok := literal(shown); ok && word.MatchString(text) {
					t.Errorf("%s: %q is not translated", file.at(shown), text)
				}
			}
			return true
		})
	}
}
