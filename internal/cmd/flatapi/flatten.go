package main

import (
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"
)

const module = "github.com/deriva-sismo/deriva"

func isOwn(path string) bool    { return strings.HasPrefix(path+"/", module+"/") }
func isPublic(path string) bool { return !strings.Contains(path+"/", "/internal/") }

// opaque is a type that the On functions of core/study take, and that nothing public gives, aliases or holds in an
// exported field. No other module can name one, so its methods, which lead to the whole engine, are left out.
const opaque = module + "/core/internal/pipeline.Session"

var identifier = strings.NewReplacer("/", "_", ".", "_", "-", "_").Replace

// flat is the package that is being written.
type flat struct {
	strings.Builder
	imports map[string]bool
}

func flatten(packages []*types.Package) string {
	f := flat{imports: map[string]bool{}}
	for _, p := range packages {
		for _, name := range p.Scope().Names() {
			f.declare(p.Scope().Lookup(name))
		}
	}
	head := "package api\n"
	for _, path := range slices.Sorted(maps.Keys(f.imports)) {
		head += fmt.Sprintf("import %s %q\n", identifier(path), path)
	}
	return head + f.String()
}

// prefix goes before the names of a package of the module. It is upper case only for a public one.
func prefix(p *types.Package) string {
	name := identifier(strings.TrimPrefix(p.Path(), module+"/")) + "_"
	if isPublic(p.Path()) {
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return name
}

func (f *flat) text(t types.Type) string {
	// The mark tells the dots to drop from those after other modules' packages.
	const mark = "\x00"
	words := strings.Split(types.TypeString(t, func(p *types.Package) string {
		if isOwn(p.Path()) {
			return mark + prefix(p) + mark
		}
		f.imports[p.Path()] = true
		return identifier(p.Path())
	}), mark)
	for i := 1; i < len(words); i += 2 {
		words[i+1] = strings.TrimPrefix(words[i+1], ".")
		if first := words[i+1][:1]; first != strings.ToUpper(first) {
			words[i] = "_" + words[i] // an unexported type of a public package stays unexported
		}
	}
	// The compiler calls some unnamed results #rv1, #rv2 and so on.
	return strings.ReplaceAll(strings.Join(words, ""), "#rv", "rv")
}

func (f *flat) declare(o types.Object) {
	if t, isType := o.(*types.TypeName); isType {
		f.declareType(t.Type())
		return
	}
	if !o.Exported() || !isPublic(o.Pkg().Path()) {
		return
	}
	name := prefix(o.Pkg()) + o.Name()
	switch o := o.(type) {
	case *types.Const:
		kind := f.text(o.Type())
		if strings.HasPrefix(kind, "untyped ") {
			kind = ""
		}
		value := o.Val().ExactString()
		if basic := o.Type().Underlying().(*types.Basic); basic.Info()&types.IsFloat != 0 {
			value = "1.0 * " + value // a fraction of two integers
		}
		fmt.Fprintf(f, "const %s %s = %s\n", name, kind, value)
	case *types.Var:
		fmt.Fprintf(f, "var %s %s\n", name, f.text(o.Type()))
	case *types.Func:
		f.declareFunc(name, o)
	}
}

func (f *flat) declareFunc(name string, function *types.Func) {
	fmt.Fprintf(f, "func %s%s { panic(0) }\n", name, strings.TrimPrefix(f.text(function.Type()), "func"))
}

func (f *flat) declareType(t types.Type) {
	switch t := t.(type) {
	case *types.Alias:
		fmt.Fprintf(f, "type %s = %s\n", f.text(t), f.text(t.Rhs()))
	case *types.Named:
		body := f.text(t.Underlying())
		if fields, isStruct := t.Underlying().(*types.Struct); isStruct {
			// An embedded field is named after its type, whose name changes here.
			for field := range fields.Fields() {
				if field.Embedded() && field.Exported() && isOfModule(field.Type()) {
					body = strings.TrimSuffix(body, "}") + "; " + field.Name() + " " + f.text(field.Type()) + "}"
				}
			}
		}
		fmt.Fprintf(f, "type %s %s\n", f.text(t), body)
		if t.String() == opaque {
			return
		}
		for method := range t.Methods() {
			f.declareFunc("("+f.text(method.Signature().Recv().Type())+") "+method.Name(), method)
		}
	}
}

func isOfModule(t types.Type) bool { return isOwn(strings.TrimPrefix(t.String(), "*")) }
