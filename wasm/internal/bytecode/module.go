package bytecode

// Header begins every module.
const Header = "\x00asm\x01\x00\x00\x00"

// The sections that are told apart.
const (
	CustomSection = 0
	CodeSection   = 10
)

// Section is a part of a module.
type Section struct {
	ID      byte
	Content []byte
}

// Append writes the section.
func (s Section) Append(out []byte) []byte { return AppendSized(append(out, s.ID), s.Content) }

// Sections splits a module.
func Sections(module []byte) []Section {
	var sections []Section
	for c := (&Cursor{module, len(Header)}); c.More(); {
		sections = append(sections, Section{c.Byte(), c.Sized()})
	}
	return sections
}

// Functions splits a code section into the functions' bodies.
func (s Section) Functions() [][]byte {
	c := &Cursor{Bytes: s.Content}
	bodies := make([][]byte, c.Number())
	for i := range bodies {
		bodies[i] = c.Sized()
	}
	return bodies
}

// Code returns the section that holds the functions' bodies.
func Code(bodies [][]byte) Section {
	content := AppendNumber(nil, len(bodies))
	for _, body := range bodies {
		content = AppendSized(content, body)
	}
	return Section{CodeSection, content}
}

// FunctionNames returns the names by index; none if the module was linked with -s.
func FunctionNames(sections []Section) map[int]string {
	const functionNames = 1
	names := map[int]string{}
	for _, s := range sections {
		c := &Cursor{Bytes: s.Content}
		if s.ID != CustomSection || string(c.Sized()) != "name" || c.Byte() != functionNames {
			continue
		}
		c.Number()
		for range c.Number() {
			index := c.Number()
			names[index] = string(c.Sized())
		}
	}
	return names
}

// GoVersion returns that of the toolchain which linked the module, as "go1.27.3", or nothing.
func GoVersion(sections []Section) string {
	for _, s := range sections {
		c := &Cursor{Bytes: s.Content}
		if s.ID != CustomSection || string(c.Sized()) != "producers" {
			continue
		}
		for range c.Number() {
			field := string(c.Sized())
			for range c.Number() {
				name, version := string(c.Sized()), string(c.Sized())
				if field == "language" && name == "Go" {
					return version
				}
			}
		}
	}
	return ""
}
