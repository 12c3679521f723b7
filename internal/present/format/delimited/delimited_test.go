package delimited_test

import (
	"reflect"
	"testing"

	"github.com/deriva-sismo/deriva/internal/present/format/delimited"
)

func TestNoNameBecomesAFormula(t *testing.T) {
	rows := [][]string{{"=SUM(A1)", "-2.5", "@x", "a\tb", "Piso 1"}}
	text := delimited.TSV(rows)
	if want := "'=SUM(A1)\t-2.5\t'@x\t\"a\tb\"\tPiso 1\r\n"; text != want {
		t.Errorf("got %q, want %q", text, want)
	}
	if got := string(delimited.CSV([][]string{{"a;=1+1"}})); got != "\ufeffa;'=1+1\r\n" {
		t.Errorf("got %q", got)
	}
	if back := delimited.Parse(text); !reflect.DeepEqual(back, rows) {
		t.Errorf("pasted back as %q", back)
	}
}

func TestPastedCells(t *testing.T) {
	want := [][]string{{"1", "3,5"}, {"2", "2,8"}}
	for _, text := range []string{"1\t3,5\n2\t2,8", "\ufeff1\t3,5\r\n\t\r\n 2 \t\"2,8\"\r\n", "1;3,5\r2;2,8\r", "1,\"3,5\"\n2,\"2,8\"\n"} {
		if got := delimited.Parse(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %q", text, got)
		}
	}
}

func TestCommasAndQuotesAreNotTakenForMoreThanTheyAre(t *testing.T) {
	for text, want := range map[string][][]string{
		"3,5\n2,8":                 {{"3,5"}, {"2,8"}},
		"3,5 m\n2,8 m":             {{"3,5 m"}, {"2,8 m"}},
		"(0, 0) (5, 4)\nA, B":      {{"(0, 0) (5, 4)"}, {"A, B"}},
		"Piso 1,3.5\nPiso 2,2.8":   {{"Piso 1", "3.5"}, {"Piso 2", "2.8"}},
		"\"A\" bis\t3\n5/8\"\t4\n": {{`"A" bis`, "3"}, {`5/8"`, "4"}},
		"\"a\n\"\"b\"\"\"\t\"":     {{"a\n\"b\"", `"`}},
	} {
		if got := delimited.Parse(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %q", text, got)
		}
	}
}

func TestAMarkThatMayGroupThousandsIsNotGuessed(t *testing.T) {
	for _, test := range []struct {
		row  []string
		want string
	}{
		{[]string{"6,158", "2.8"}, "6,158"},
		{[]string{"6.158", "2,8"}, "6.158"},
		{[]string{"6,158", "1,234,567"}, "6,158"},
		{[]string{"6,158", "2,8"}, ""},
		{[]string{"657.681", "6,158.668", "0.250"}, ""},
	} {
		if got, _ := delimited.Ambiguous([][]string{test.row}); got != test.want {
			t.Errorf("%q: got %q", test.row, got)
		}
	}
}
