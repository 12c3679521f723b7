// Runs the module, on the page and in workers.

function isSingleFile() {
  return document.getElementById("worker-source") !== null;
}

/** @param {string} name @returns {Promise<Response>} */
async function fetchFile(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response;
}

/** @param {Promise<WebAssembly.Module>} compiled */
async function workerBridge(compiled) {
  // The source is read once, so that an update of the site never pairs a new worker with this module.
  const source = document.getElementById("worker-source")?.textContent ?? (await (await fetchFile("worker.js")).text());
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  // The first worker starts while the module is unpacked. If it fails, the next reports why.
  const spare = [new Worker(url)];
  spare[0].onerror = () => spare.pop();
  const module = await compiled;
  const given = (/** @type {Worker} */ worker) => (worker.postMessage(module), worker);
  spare.forEach(given);
  return {
    /** @param {(reply: Uint8Array | string) => void} receive gets a reply, or the cause of a crash @returns {Worker} */
    newWorker(receive) {
      const worker = spare.pop() ?? given(new Worker(url));
      worker.onmessage = (event) => receive(event.data);
      worker.onerror = (event) => receive(event.message ?? "worker");
      return worker;
    },
  };
}

function screenBridge() {
  let unsaved = false;
  let wantsFocus = "";
  window.addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });
  return {
    /** @param {{title: string, lang: string, theme: string, html: string, unsaved: boolean}} page */
    show(page) {
      const root = document.documentElement;
      if (document.title !== page.title) document.title = page.title;
      if (root.lang !== page.lang) root.lang = page.lang;
      if (root.dataset.theme !== page.theme) root.dataset.theme = page.theme;
      unsaved = page.unsaved;
      patchPage(document.getElementById("app"), page.html);
      const id = wantsFocus;
      wantsFocus = "";
      // Afterwards, since the field that loses the focus has a handler of its own.
      if (id) queueMicrotask(() => document.getElementById(id)?.focus());
    },
    /** @param {string} id */
    focus: (id) => void (wantsFocus = id),
    /** @param {boolean} on */
    fullscreen(on) {
      // A browser that refuses leaves the page as it is.
      (on ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
    },
    /** @param {string} fragment @param {boolean} newStep */
    setFragment(fragment, newStep) {
      try {
        history[newStep ? "pushState" : "replaceState"](null, "", `#${fragment}`);
      } catch {
        // Browsers limit how often the address may change; the next change catches up.
      }
    },
  };
}

/** Keeps a served page working offline. @param {() => void} updateReady */
function keepOffline(updateReady) {
  if (isSingleFile() || !navigator.serviceWorker) return;
  if (navigator.serviceWorker.controller) navigator.serviceWorker.addEventListener("controllerchange", () => updateReady());
  navigator.serviceWorker.register("offline.js").catch(() => {}); // the page works without it, online
}

/** @param {string} cause */
function showFailure(cause) {
  const message = document.createElement("p");
  message.id = "page-fault";
  message.className = "loading";
  message.textContent = `Deriva se detuvo. Recargue la página, con un navegador reciente; lo guardado sigue ahí. · Deriva stopped. Reload the page, in a recent browser; what was saved is still there. (${cause})`;
  document.getElementById("app").replaceChildren(message);
}

async function start() {
  const compiled = compileModule();
  openDatabase().catch(() => {}); // early, since it is slow; the first use reports a failure
  const [module, workers] = await Promise.all([compiled, workerBridge(compiled)]);
  rememberPage();
  globalThis.derivaPage = {
    ...screenBridge(),
    ...workers,
    ...storageBridge,
    ...outsideBridge,
    embeddedProject: document.getElementById("embedded-project")?.textContent ?? "",
    /** @param {Application} application */
    connect(application) {
      forwardEvents(application);
      keepOffline(application.updateReady);
    },
  };
  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  throw new Error("exit");
}

start().catch((error) => {
  console.error(error);
  showFailure(String(error));
});
