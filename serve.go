package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// mediaTypes does not rely on the system's table, which may be wrong about js.
var mediaTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".gz":   "application/gzip",
}

// asset is one file of the site, held in memory.
type asset struct {
	mediaType      string
	plain, gzipped []byte
}

func main() {
	port := flag.Int("port", 8080, "the port on 127.0.0.1; 0 picks a free one")
	dir := flag.String("site", "build/site", "the folder that `make build` writes")
	flag.Parse()
	log.SetFlags(0)

	site, err := load(*dir)
	if err != nil {
		log.Fatalf("%v\nBuild the site first: make run", err)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(*port)))
	if err != nil {
		log.Fatalf("%v\nTry another port: make run PORT=%d", err, *port+1)
	}
	fmt.Printf("Deriva is at http://%s/\n", listener.Addr())
	log.Fatal((&http.Server{Handler: site, ReadHeaderTimeout: 10 * time.Second}).Serve(listener))
}

// load reads the site's files. Nothing else can be served, whatever the path asked for.
func load(dir string) (*http.ServeMux, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	site := http.NewServeMux()
	for _, entry := range entries {
		mediaType, known := mediaTypes[filepath.Ext(entry.Name())]
		if !known {
			continue
		}
		data, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		var gzipped bytes.Buffer
		if filepath.Ext(entry.Name()) != ".gz" {
			w := gzip.NewWriter(&gzipped)
			_, _ = w.Write(data) // a bytes.Buffer never fails
			_ = w.Close()
		}
		handler := asset{mediaType, data, gzipped.Bytes()}.handler()
		site.Handle("GET /"+entry.Name(), handler)
		if entry.Name() == "index.html" {
			site.Handle("GET /{$}", handler)
		}
	}
	return site, nil
}

func (a asset) handler() http.HandlerFunc {
	tag := fmt.Sprintf(`W/"%x"`, sha256.Sum256(a.plain))
	return func(w http.ResponseWriter, r *http.Request) {
		header, body := w.Header(), a.plain
		if len(a.gzipped) > 0 && strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
			header.Set("Content-Encoding", "gzip")
			body = a.gzipped
		}
		header.Set("Content-Type", a.mediaType)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cache-Control", "no-cache")
		header.Set("Vary", "Accept-Encoding")
		header.Set("ETag", tag)
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(body))
	}
}
