//go:build !js

package browsertest

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

func TestNoFileOfTheSiteIsOverTwelveMegabytes(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(root, "build", "site", "*"))
	for _, path := range append(paths, singleFile()) {
		info, err := os.Stat(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Log(info.Name(), info.Size(), "bytes")
		if info.Size() > 12_000_000 {
			t.Errorf("%s is too large", info.Name())
		}
	}
}

func TestAHostMaySendTheModuleAsEncodedContent(t *testing.T) {
	files := http.FileServer(http.Dir(filepath.Join(root, "build", "site")))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".gz") {
			w.Header().Set("Content-Encoding", "gzip")
		}
		files.ServeHTTP(w, r)
	}))
	defer server.Close()
	p := newProfile(t).visit(server.URL + "/")
	verdict := p.text("#verdict")
	p.until("the offline copy", func() bool { return eval[bool](p, "!!navigator.serviceWorker.controller") })

	server.Close()
	if p.reload(); p.text("#verdict") != verdict {
		t.Errorf("offline, the verdict is %q, want %q", p.text("#verdict"), verdict)
	}
}

func TestTheSingleFileOpensInABrowserWithoutFromBase64(t *testing.T) {
	p := newProfile(t)
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: "delete Uint8Array.fromBase64"})
	p.visit(fileURL(singleFile())).wait("#verdict")
}

func TestASingleFileThatWasCutShortSaysSo(t *testing.T) {
	p, path := newProfile(t), filepath.Join(t.TempDir(), "cut.html")
	whole := p.readFile(singleFile())
	for _, length := range []int{len(whole) / 2, bytes.Index(whole, []byte(`id="module-0"`))} {
		if err := os.WriteFile(path, whole[:length], 0o600); err != nil {
			t.Fatal(err)
		}
		// The page would log the fault as well as show it.
		call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: "console.error = () => {}"})
		p.do(chromedp.Navigate(fileURL(path)))
		p.until("the fault", func() bool { return p.has("#page-fault") })
		if text := eval[string](p, `document.getElementById("page-fault").textContent`); !strings.Contains(text, "the file is incomplete") {
			t.Errorf("cut at %d bytes, the page says %q", length, text)
		}
	}
}
