package main

import (
	"flag"
	"fmt"
	"strings"
)

// overview lists the commands.
func (c *console) overview() string {
	var page strings.Builder
	page.WriteString(c.t("Deriva: análisis sísmico de edificios según la E.030 y ASCE 7-16.\n\nUso: deriva COMANDO [opciones] ARCHIVO\n\nComandos:\n",
		"Deriva: seismic analysis of buildings to E.030 and ASCE 7-16.\n\nUsage: deriva COMMAND [options] FILE\n\nCommands:\n"))
	for _, cmd := range commands {
		fmt.Fprintf(&page, "  %-10s %s\n", cmd.name, c.say(cmd.summary))
	}
	page.WriteString(c.t("\n«deriva COMANDO --help» explica un comando. --lang en escribe en inglés.\n",
		"\n“deriva COMMAND --help” explains a command. --lang es writes in Spanish.\n"))
	return page.String()
}

// help explains one command. An option's value is named by the word in backquotes in its usage.
func (c *console) help(cmd command, options *flag.FlagSet) string {
	var page strings.Builder
	page.WriteString(c.tf("Uso: deriva %s [opciones] %s\n\n", "Usage: deriva %s [options] %s\n\n", cmd.name, c.say(cmd.operands)))
	page.WriteString(strings.TrimSpace(c.say(cmd.summary)+"\n\n"+c.say(cmd.details)) + c.t("\n\nOpciones:\n", "\n\nOptions:\n"))
	list := func(name, value, usage string) { fmt.Fprintf(&page, "  %-22s %s\n", "--"+name+" "+value, usage) }
	options.VisitAll(func(option *flag.Flag) {
		value, usage := flag.UnquoteUsage(option)
		if initial := option.DefValue; initial != "" && initial != "false" && initial != "0" {
			usage += c.tf(" (por defecto, %s)", " (default %s)", initial)
		}
		list(option.Name, strings.ToUpper(value), usage)
	})
	list("lang", "es|en", c.t("el idioma de los mensajes (por defecto, el del sistema)", "the language of messages (default: the system's)"))
	return page.String()
}
