package main

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deriva-sismo/deriva/core/model"
	"github.com/deriva-sismo/deriva/internal/expect"
)

const megabyte = 1 << 20

// deflated returns a stream that inflates to so many megabytes of zeros. It has no end, which is never reached.
func deflated(megabytes int) []byte {
	var block bytes.Buffer
	w, _ := flate.NewWriter(&block, flate.BestCompression)
	_, _ = w.Write([]byte(strings.Repeat("0", megabyte)))
	_ = w.Flush()
	return bytes.Repeat(block.Bytes(), megabytes)
}

// zipped returns an archive whose entries each declare a size, true or not.
func zipped(entries int, stream []byte, declared uint64) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i := range entries {
		entry, _ := archive.CreateRaw(&zip.FileHeader{Name: fmt.Sprint(i), Method: zip.Deflate, UncompressedSize64: declared, CompressedSize64: uint64(len(stream))})
		_, _ = entry.Write(stream)
	}
	_ = archive.Close()
	return out.String()
}

// written returns the path of a new file, padded with zeros to at least a size.
func written(t *testing.T, name, content string, size int) string {
	path := filepath.Join(t.TempDir(), name)
	if err := errors.Join(os.WriteFile(path, []byte(content), 0o600), os.Truncate(path, int64(max(size, len(content))))); err != nil {
		t.Fatal(err)
	}
	return path
}

// cappedMark tells a copy of the test's process to be the program.
const cappedMark = "DERIVA_TEST_CAPPED"

// TestMain lets that copy read a link too, as only the page does.
func TestMain(m *testing.M) {
	switch {
	case os.Getenv(cappedMark) == "":
		m.Run()
	case os.Args[1] == "link":
		link, _ := os.ReadFile(os.Args[2])
		_, err := model.DecodeLink(string(link))
		os.Exit((&console{errs: os.Stderr, lang: os.Args[4], units: model.TonfM}).finish("", err))
	default:
		main()
	}
}

func TestHugeInputsAreRefusedIn256Megabytes(t *testing.T) {
	expect.Slow(t)
	refused := func(command, path, es, en string) {
		for lang, want := range map[string]string{"es": es, "en": en} {
			capped := exec.Command("sh", "-c", `ulimit -d 262144 && exec "$@"`, "sh", os.Args[0], command, path, "--lang", lang)
			capped.Env = append(os.Environ(), cappedMark+"=1", "GOMAXPROCS=1")
			if output, _ := capped.CombinedOutput(); capped.ProcessState.ExitCode() != failed || !strings.Contains(string(output), want) {
				t.Errorf("%s: %.300s", filepath.Base(path), output)
			}
			t.Log(filepath.Base(path), capped.ProcessState.UserTime()+capped.ProcessState.SystemTime())
		}
	}
	const gzipHead, zlibHead, project = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\x00", "\x78\x9c", `{"format":"deriva","version":1,`
	gigabyte := deflated(1024)
	var lines bytes.Buffer
	w := gzip.NewWriter(&lines)
	_, _ = w.Write(bytes.Repeat([]byte("\n"), 32*megabyte))
	_ = w.Close()

	refused("record", written(t, "gigabyte.gz", gzipHead+string(gigabyte), 0), "pasa de 256 MB", "over 256 MB")
	refused("record", written(t, "gigabyte.zip", zipped(1, gigabyte, 1024*megabyte), 0), "pasa de 256 MB", "over 256 MB")
	refused("record", written(t, "many.zip", zipped(10, deflated(150), 150*megabyte), 0), "pasa de 256 MB", "over 256 MB")
	refused("record", written(t, "understated.zip", zipped(1, gigabyte, 1000), 0), "dañado", "damaged")
	refused("record", written(t, "lines.gz", lines.String(), 0), "más de 32 millones de valores", "more than 32 million values")
	refused("analyze", written(t, "long.json", project, 1024*megabyte), "pasa de 256 MB", "is over 256 MB")
	refused("analyze", written(t, "film.mp4", "\xff\xd8\xff", 64*megabyte), "no es un proyecto", "not a Deriva project")
	refused("analyze", written(t, "items.json", project+`"imported":[`+strings.Repeat(`{"kind":""},`, 1e6)+"{}]}", 0), "elementos en total", "items in all")
	refused("analyze", written(t, "values.json", project+`"records":[{"x":[`+strings.Repeat(",", 33e6), 0), "más de 32 millones", "more than 32 million")
	refused("link", written(t, "link", "1"+base64.RawURLEncoding.EncodeToString([]byte(zlibHead+string(gigabyte))), 0), "más de 16 MB", "more than 16 MB")
}
