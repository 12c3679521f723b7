package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/deriva-sismo/deriva/core/model"
)

// The exit statuses.
const (
	ran     = 0
	failed  = 1
	misused = 2
	noPass  = 3
)

// text is one text in both languages.
type text struct{ es, en string }

// command is one thing that the program does.
type command struct {
	name string
	// operands names what follows the options, such as FILE. A closing "..." allows more than one.
	operands text
	// summary is a line in the list of commands; details, which may be empty, follows it in the command's help.
	summary, details text
	// setup declares the command's options, and returns the work to do once they are parsed.
	// The work gets at least one operand. An error that holds problems is worded for the user.
	setup func(c *console, options *flag.FlagSet) func(operands []string) error
}

var commands []command

func register(c command) {
	commands = append(commands, c)
	slices.SortFunc(commands, func(a, b command) int { return strings.Compare(a.name, b.name) })
}

// misuse is an error in the command line itself, already worded.
type misuse string

func (m misuse) Error() string { return string(m) }

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func run(args []string, in io.Reader, out, errs io.Writer) int {
	lang, args := takeLanguage(args)
	c := &console{in: in, out: out, errs: errs, lang: lang, units: model.TonfM}
	if len(args) > 1 && args[0] == "help" {
		args = []string{args[1], "--help"}
	}
	if len(args) == 0 {
		c.warn(c.overview())
		return misused
	}
	if slices.Contains([]string{"help", "-h", "-help", "--help"}, args[0]) {
		return c.finish("", c.print(c.overview()))
	}
	i := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == args[0] })
	if i < 0 {
		return c.finish("", misuse(c.tf("no existe el comando «%s»", "there is no command “%s”", args[0])))
	}
	return c.finish(args[0]+" ", c.execute(commands[i], args[1:]))
}

func (c *console) execute(cmd command, args []string) error {
	options := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	options.SetOutput(io.Discard)
	work := cmd.setup(c, options)
	operands, err := parse(options, args)
	wanted := c.say(cmd.operands)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return c.print(c.help(cmd, options))
	case err != nil:
		return misuse(c.t("opción no válida: ", "bad option: ") + err.Error())
	case len(operands) == 0:
		return misuse(c.tf("falta %s", "%s is missing", wanted))
	case len(operands) > len(strings.Fields(wanted)) && !strings.Contains(wanted, "..."):
		return misuse(c.tf("sobra «%s»", "“%s” is one too many", operands[len(operands)-1]))
	}
	return work(operands)
}

// parse lets options come before, between and after the operands.
func parse(options *flag.FlagSet, args []string) (operands []string, err error) {
	for {
		if err := options.Parse(args); err != nil || options.NArg() == 0 {
			return operands, err
		}
		operands, args = append(operands, options.Arg(0)), options.Args()[1:]
	}
}

// finish reports an error and returns the exit status.
func (c *console) finish(command string, err error) int {
	if err == nil {
		return ran
	}
	if errors.Is(err, errNoPass) {
		return noPass
	}
	if wrong, ok := errors.AsType[misuse](err); ok {
		c.warn(fmt.Sprintf("deriva: %s. %s\n", wrong, c.tf("Vea «deriva %s--help».", "See “deriva %s--help”.", command)))
		return misused
	}
	if problems := model.ProblemsOf(err); !problems.Has(model.Unexpected) {
		c.report(problems)
	} else {
		c.warn("deriva: " + err.Error() + "\n")
	}
	return failed
}

// takeLanguage finds the language before anything else is parsed, since the help is written in it.
func takeLanguage(args []string) (lang string, rest []string) {
	for _, name := range []string{"LANG", "LC_MESSAGES", "LC_ALL"} {
		if value := os.Getenv(name); value != "" {
			lang = value
		}
	}
	for i := 0; i < len(args); i++ {
		name, value, joined := strings.Cut(args[i], "=")
		switch {
		case name != "--lang" && name != "-lang":
			rest = append(rest, args[i])
		case joined:
			lang = value
		case i+1 < len(args):
			i++
			lang = args[i]
		}
	}
	return lang, rest
}
