//go:build !js

package browsertest

import (
	"bufio"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// site is a copy of the built site behind a plain static server.
type site struct {
	*httptest.Server
	folder string
}

func serveSite(t *testing.T, path string) site {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(filepath.Join(root, "build", "site"))); err != nil {
		t.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle(path, http.StripPrefix(path, http.FileServer(http.Dir(folder))))
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return site{server, folder}
}

func (s site) replace(p *tab, name, old, replacement string) {
	path := filepath.Join(s.folder, name)
	if err := os.WriteFile(path, []byte(strings.Replace(string(p.readFile(path)), old, replacement, 1)), 0o600); err != nil {
		p.t.Fatal(err)
	}
}

func TestUnderASubPathThePageUpdatesAndWorksWithTheServerStopped(t *testing.T) {
	site := serveSite(t, "/cursos/sismo/")
	p := newProfile(t).visit(site.URL + "/cursos/sismo/")
	p.until("the offline copy", func() bool { return eval[bool](p, "!!navigator.serviceWorker.controller") })
	p.rename("En el aula")

	site.replace(p, "index.html", "<body>", `<body id="newer">`)
	site.replace(p, "offline.js", `version = "`, `version = "newer`)
	p.reload()
	eval[bool](p, "navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => true)")
	p.waitText("#banners", "versión nueva")
	verdict := p.text("#verdict")

	site.Close()
	// The server had redirected this address to its folder.
	p.visit(site.URL + "/cursos/sismo/index.html")
	p.wantName("En el aula")
	if !p.has("#newer") || p.text("#verdict") != verdict {
		t.Errorf("offline, the new version is there: %v; the verdict is %q, want %q", p.has("#newer"), p.text("#verdict"), verdict)
	}
	p.click("#share")
	newProfile(t).visit(fileURL(p.download("#save-page"))).wantName("En el aula")
}

func TestServeGivesOnlyTheApplicationCompressed(t *testing.T) {
	binary := filepath.Join(t.TempDir(), "serve")
	if output, err := exec.Command("go", "build", "-o", binary, root).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	serve := exec.Command(binary, "-port", "0")
	serve.Dir = root
	output, _ := serve.StdoutPipe()
	if err := serve.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = serve.Process.Kill()
		_ = serve.Wait()
	})
	line, _ := bufio.NewReader(output).ReadString('\n')
	address := strings.TrimSpace(strings.TrimPrefix(line, "Deriva is at "))
	if !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Fatalf("serve said %q", line)
	}

	for path, want := range map[string]string{"": "text/html", "deriva.wasm.gz": "application/gzip", "deriva.js": "text/javascript",
		"go.mod": "", "serve.go": "", "build/site/": ""} {
		response, err := http.Get(address + path)
		if err != nil {
			t.Fatal(err)
		}
		response.Body.Close()
		mediaType := response.Header.Get("Content-Type")
		compressedOnce := response.Uncompressed != strings.HasSuffix(path, ".gz")
		if want == "" && response.StatusCode != http.StatusNotFound || want != "" && (!strings.HasPrefix(mediaType, want) || !compressedOnce) {
			t.Errorf("/%s: %s, %s, compressed: %v", path, response.Status, mediaType, response.Uncompressed)
		}
	}
	newProfile(t).visit(address).wait("#verdict")
}
