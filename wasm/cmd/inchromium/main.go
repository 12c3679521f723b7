//go:build !js

package main

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/chromedp/chromedp"

	"github.com/deriva-sismo/deriva/wasm/internal/chromium"
	"github.com/deriva-sismo/deriva/wasm/internal/reflow"
)

//go:embed run.js
var runScript string

// startScript gives the worker's lines and, once it ends, its exit status.
const startScript = `new Promise((resolve, reject) => {
	const worker = new Worker("run.js"), lines = [];
	worker.onerror = (event) => reject(new Error(event.message));
	worker.onmessage = ({data}) => typeof data === "string" ? lines.push(data) : resolve({lines, status: data});
	worker.postMessage(%s);
})`

type outcome struct {
	Lines  []string `json:"lines"`
	Status int      `json:"status"`
}

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 || os.Args[1] == "-find" {
		path, err := chromium.Find()
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println("Browser:", path)
		return
	}
	result, err := run(os.Args[1], os.Args[2:])
	if err != nil {
		log.Fatal("inchromium: ", err)
	}
	fmt.Println(strings.Join(result.Lines, "\n"))
	os.Exit(result.Status)
}

func run(binary string, args []string) (outcome, error) {
	self, err := os.Executable()
	if err != nil {
		return outcome{}, err
	}
	runtime, err := os.ReadFile(filepath.Join(filepath.Dir(self), "wasm_exec.js"))
	if err != nil {
		return outcome{}, err
	}
	module, err := os.ReadFile(binary)
	if err == nil {
		module, err = reflow.Module(module, os.Stderr)
	}
	if err != nil {
		return outcome{}, err
	}
	site := http.NewServeMux()
	serve := func(pattern, mediaType, content string) {
		site.HandleFunc(pattern, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", mediaType)
			fmt.Fprint(w, content)
		})
	}
	serve("/{$}", "text/html", "<!doctype html><title>test</title>")
	serve("/run.js", "text/javascript", string(runtime)+runScript)
	serve("/test.wasm", "application/wasm", string(module))
	server := httptest.NewServer(site)
	defer server.Close()

	ctx, stop, err := chromium.Start()
	if err != nil {
		return outcome{}, err
	}
	defer stop()
	if err := chromedp.Do(ctx, chromedp.Navigate(server.URL)); err != nil {
		return outcome{}, err
	}
	if slices.ContainsFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-test.bench=") }) {
		chromium.Settle()
	}
	// A browser has no file for the log that go test keeps for its cache.
	args = slices.DeleteFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-test.testlogfile") })
	list, err := json.Marshal(args)
	if err != nil {
		return outcome{}, err
	}
	return chromedp.Run(ctx, chromedp.Evaluate[outcome](fmt.Sprintf(startScript, list), chromedp.EvalAwaitPromise))
}
