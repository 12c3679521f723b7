// Unpacks the gzipped module and compiles it, as its bytes arrive from the server or from the single file.

/** @returns {Promise<WebAssembly.Module>} */
async function compileModule() {
  if (!isSingleFile()) return compile(await servedModule());
  const [, module] = await Promise.all([wholeFileRead(), compile(gunzip(embeddedModule()))]);
  return module;
}

/** @param {ReadableStream<Uint8Array>} bytes @returns {Promise<WebAssembly.Module>} */
function compile(bytes) {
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

/** Tells a file that was cut short, of which the compiler would only say that its stream failed. */
async function wholeFileRead() {
  await new Promise((read) => document.addEventListener("DOMContentLoaded", read));
  if (!document.getElementById("module-end")) throw new Error("el archivo está incompleto · the file is incomplete");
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
        stream.close();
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
