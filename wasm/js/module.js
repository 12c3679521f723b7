// Unpacks the gzipped module and compiles it, as its bytes arrive from the server or from the single file.

/** @returns {Promise<WebAssembly.Module>} */
async function compileModule() {
  const bytes = isSingleFile() ? gunzip(embeddedModule()) : await servedModule();
  // Setting the type here lets any static host do, whatever type it gives the file.
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}

/** @param {ReadableStream<Uint8Array>} gzipped @returns {ReadableStream<Uint8Array>} */
function gunzip(gzipped) {
  return gzipped.pipeThrough(new DecompressionStream("gzip"));
}

/**
 * Some hosts send a .gz file with Content-Encoding: gzip, and then the browser has already unpacked it.
 * The first byte tells: gzip begins with 0x1f, and a module with zero.
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function servedModule() {
  const [sample, bytes] = (await fetchFile("deriva.wasm.gz")).body.tee();
  const reader = sample.getReader();
  const { value: first } = await reader.read();
  reader.cancel().catch(() => {}); // the other branch reports a failure
  return first?.[0] === 0x1f ? gunzip(bytes) : bytes;
}

/** Gives each of the single file's pieces as soon as the parser has passed it. @returns {ReadableStream<Uint8Array>} */
function embeddedModule() {
  return new ReadableStream({
    start(stream) {
      const observer = new MutationObserver(take);
      let next = 0;
      function take() {
        // A piece is whole once the next has begun. An empty one comes last.
        for (; document.getElementById(`module-${next + 1}`); next++) {
          stream.enqueue(fromBase64(document.getElementById(`module-${next}`).textContent));
        }
      }
      observer.observe(document.body, { childList: true });
      document.addEventListener("DOMContentLoaded", () => {
        take();
        observer.disconnect();
        if (document.getElementById("module-end")) stream.close();
        else stream.error(new Error("el archivo está incompleto · the file is incomplete"));
      });
    },
  });
}

/** @param {string} text @returns {Uint8Array} */
function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const characters = atob(text), bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}
