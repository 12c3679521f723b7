package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/core/study"
	"github.com/deriva-sismo/deriva/internal/limit"
	"github.com/deriva-sismo/deriva/internal/present/i18n"
	"github.com/deriva-sismo/deriva/internal/present/wording"
)

// console is a command's way to the user: the streams, the language and the units.
type console struct {
	in        io.Reader
	out, errs io.Writer
	// lang is a tag such as "es_PE.UTF-8". units are those of the project last opened.
	lang  string
	units model.Units
	// project is the one that was read last, whose axes name the members.
	project *model.Project
}

var fileOperand = text{"ARCHIVO", "FILE"}

func (c *console) t(es, en string) string {
	if strings.HasPrefix(strings.ToLower(c.lang), "en") {
		return en
	}
	return es
}

func (c *console) tf(es, en string, args ...any) string { return fmt.Sprintf(c.t(es, en), args...) }

func (c *console) say(t text) string { return c.t(t.es, t.en) }

func (c *console) print(text string) error {
	_, err := io.WriteString(c.out, text)
	return err
}

// save writes a file, or standard output for an empty path.
func (c *console) save(path string, data []byte) error {
	if path == "" {
		return c.print(string(data))
	}
	return os.WriteFile(path, data, 0o644)
}

// printJSON writes a value as it is: convert its units first.
func (c *console) printJSON(value any) error {
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(value)
}

// warn writes to standard error, whose own failure cannot be reported.
func (c *console) warn(text string) { _, _ = io.WriteString(c.errs, text) }

// report words problems on standard error.
func (c *console) report(problems model.Problems) {
	labels := map[model.Severity]text{model.Fatal: {"error", "error"}, model.Warning: {"aviso", "warning"}, model.Note: {"nota", "note"}}
	for _, problem := range problems {
		l := c.locale(c.units)
		if problem.Severity == model.Fatal { // it is mended in the file, which has coordinates and not the axes' names
			l = l.About(nil)
		}
		c.warn(c.say(labels[problem.Severity]) + ": " + wording.Problem(l, problem) + "\n")
	}
}

// read returns a file's contents, or standard input's for "-".
func (c *console) read(path string) ([]byte, error) {
	in := c.in
	tooLarge := errors.New(c.tf("«%s» pasa de %d MB, que es lo más que se lee", "“%s” is over %d MB, the most that is read", path, limit.FileSize>>20))
	if path != "-" {
		switch info, err := os.Stat(path); {
		case errors.Is(err, fs.ErrNotExist):
			return nil, errors.New(c.tf("no existe el archivo «%s»", "there is no file “%s”", path))
		case err != nil:
			return nil, err
		case info.IsDir():
			return nil, errors.New(c.tf("«%s» es una carpeta", "“%s” is a folder", path))
		case info.Size() > limit.FileSize:
			return nil, tooLarge
		case info.Mode().IsRegular():
			return os.ReadFile(path)
		}
		pipe, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = pipe.Close() }()
		in = pipe
	}
	data, err := io.ReadAll(io.LimitReader(in, limit.FileSize+1))
	if len(data) > limit.FileSize {
		return nil, tooLarge
	}
	return data, err
}

// open reads a project file, as one of its scenarios changes it if the name is not empty.
func (c *console) open(path, scenario string) (*model.Project, error) {
	data, err := c.read(path)
	if err != nil {
		return nil, err
	}
	p, err := model.Decode(data)
	if err != nil {
		return nil, err
	}
	c.units, c.project = p.Units, p
	p, problems := study.InScenario(p, scenario)
	if err := problems.Err(); err != nil {
		return nil, err
	}
	c.report(problems)
	return p, nil
}

func (c *console) locale(units model.Units) i18n.Locale {
	return i18n.NewLocale(c.lang, units).About(c.project)
}
