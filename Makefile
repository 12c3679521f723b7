PORT ?= 8080
# Property tests draw the same cases on every run. RAPID_SEED=0 draws new ones.
export RAPID_SEED ?= 1
# How many times make bench runs each calculation. The first run is cold.
RUNS ?= 3
# How many turns the release and this tree each get at a benchmark.
ROUNDS ?= 3
# A regular expression. With it, make bench only compares the goals whose names match.
ONLY ?=
LINT_VERSION := v2.15.0
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
# The last release, which the API and the speed are compared with.
RELEASE := f73d6c4
# The underscore keeps it out of ./...
RELEASED := build/_release-$(RELEASE)

# The vector kernels need a newer toolchain than go.mod asks for. The go command
# fetches it as a module; where it cannot, the scalar kernels are built.
# Its second JSON package would add 0.3 MB to the single file.
VECTOR := GOTOOLCHAIN=go1.27.3 GOEXPERIMENT=simd,nojsonv2
SCALAR_WASM := GOOS=js GOARCH=wasm
TOOLCHAIN := $(shell $(VECTOR) go version >/dev/null 2>&1 && echo $(VECTOR))
WASM := $(TOOLCHAIN) $(SCALAR_WASM)

# Inlining only swells the pages' code. What draws keeps it.
MODULE := github.com/deriva-sismo/deriva
SMALLER := $(foreach small,web internal/present,-gcflags=$(MODULE)/$(small)/...=-l) \
	$(foreach drawing,canvas chart scene,-gcflags=$(MODULE)/internal/present/$(drawing)=)

NATIVE_TESTS = $$(go list ./... | grep -v /browsertest)
# Packages whose tests also run as WebAssembly, inside Chromium.
WASM_TESTS := ./core/study ./core/internal/dense ./core/internal/sparse ./core/internal/motion ./wasm/internal/reflow
# The packages that have benchmarks whose names begin so.
benchmarked = $(sort $(dir $(shell grep -rl --include='*_test.go' '^func Benchmark$(1)' ./core ./internal ./web)))
# The runner, like the packer, needs the functions' names. With -trimpath, tests and page share what is compiled.
IN_CHROMIUM := -trimpath -vet=off -ldflags=-s=false -exec $(CURDIR)/build/inchromium

.PHONY: run build dist quick test verification pushovers bench lint apidiff chromium runner clean

## run: build the page and serve it on loopback
run: build
	go run serve.go -port $(PORT)

## build: write the static site to build/site
build: build/wasm_exec.js
	$(if $(TOOLCHAIN),,@echo "Go 1.27.3 could not be fetched: building the scalar kernels, which are slower.")
	$(WASM) go build -trimpath $(SMALLER) -ldflags=-w -o build/deriva.wasm ./wasm
	go run ./wasm/cmd/pack

## dist: write dist/deriva.html, the whole application in one file
dist: build
	mkdir -p dist
	cp build/site/deriva.html dist/deriva.html

## quick: run the native tests but the slowest, without a browser
quick:
	go test -vet=off -short $(NATIVE_TESTS)

## test: run every test: natively, as WebAssembly, and through the page
test: chromium runner
	go test -vet=off $(NATIVE_TESTS)
	$(WASM) go test $(IN_CHROMIUM) -short -skip Fuzz $(WASM_TESTS)
	go test -vet=off -count=1 -timeout 40m ./wasm/browsertest

## verification: write docs/verification.md from the tests
verification:
	go run ./internal/cmd/verification

## pushovers: push fifty seeded random buildings, none of which may fail to converge
pushovers:
	go test ./core/study/performance -run RandomBuildings -v -timeout 30m -buildings 50

## bench: time the speed goals inside Chromium beside the release's, and then with scalar kernels and larger jobs
bench: chromium runner $(RELEASED)
	@echo "== Vector kernels and the page, beside $(RELEASE)"
	go run ./wasm/cmd/sidebyside -release $(RELEASED) -wasm '$(WASM)' -only '$(value ONLY)' -rounds $(ROUNDS) -runs $(RUNS)
ifndef ONLY
	@echo "== Scalar kernels"
	$(subst =simd,=nosimd,$(WASM)) go test $(IN_CHROMIUM) -p 1 -run '^$$' -bench Goal -benchtime $(RUNS)x $(call benchmarked,Goal)
	@echo "== Growth with the size of the job"
	$(WASM) go test $(IN_CHROMIUM) -p 1 -run '^$$' -bench Growth -benchtime 1x $(call benchmarked,Growth)
	@echo "== Through the page"
	go test -run '^$$' -bench . -skip 'Goal|FirstResult|Thousand|Largest' -benchtime 10x -timeout 30m ./wasm/browsertest
	go test -run '^$$' -bench 'Thousand|Largest' -benchtime 1x ./wasm/browsertest
ifdef OPENSEES
	@echo "== Natively, beside OpenSees"
	go test -run '^$$' -bench BesideOpenSees -timeout 60m ./core/study
endif
endif

## lint: run go vet and golangci-lint, natively and for WebAssembly
lint: export GOGC = 400
lint: build/golangci-lint-$(LINT_VERSION)
	go vet ./... ./testdata
	$(WASM) go vet -trimpath ./... ./testdata
	$< run ./... ./testdata
	$(SCALAR_WASM) $< run ./... ./testdata

## apidiff: fail if the public Go API has changed incompatibly since the release
apidiff: build/apidiff-$(APIDIFF_VERSION) $(RELEASED)
	@mkdir -p build/_api/old build/_api/new
	go run ./internal/cmd/flatapi $(RELEASED) > build/_api/old/api.go
	go run ./internal/cmd/flatapi . > build/_api/new/api.go
	$< -incompatible ./build/_api/old ./build/_api/new > build/_api/changes
	cd $(RELEASED) && $(CURDIR)/$< -m -w $(CURDIR)/build/_api/released $(MODULE)
	$< -m -incompatible build/_api/released $(MODULE) >> build/_api/changes
	@if grep . build/_api/changes; then echo "These changes break the API of $(RELEASE)."; exit 1; fi

$(RELEASED):
	@git cat-file -e '$(RELEASE)^{commit}' 2>/dev/null || \
		{ echo "The release, commit $(RELEASE), is not in this clone. Fetch the history: git fetch --unshallow"; exit 1; }
	rm -rf $@.part && mkdir -p $@.part
	git archive -o $@.part/tree.tar $(RELEASE)
	cd $@.part && tar -xf tree.tar && rm tree.tar
	mv $@.part $@

chromium:
	@sh wasm/internal/chromium/install.sh

runner: build/wasm_exec.js
	go build -o build/inchromium ./wasm/cmd/inchromium

.PHONY: build/wasm_exec.js
build/wasm_exec.js:
	@mkdir -p build
	@cat "$$($(TOOLCHAIN) go env GOROOT)/lib/wasm/wasm_exec.js" > $@

build/golangci-lint-$(LINT_VERSION):
	GOBIN=$(CURDIR)/build go install -ldflags='-s -w' github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv build/golangci-lint $@

build/apidiff-$(APIDIFF_VERSION):
	GOBIN=$(CURDIR)/build go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv build/apidiff $@

clean:
	rm -rf build dist
