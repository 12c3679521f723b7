// Replays a frame, as internal/present/canvas/encode.go writes it, on a canvas.

/** @param {Uint8Array} frame */
function frameReader(frame) {
  const count = new Uint32Array(frame.buffer, 0, 1)[0];
  const numbers = new Float32Array(frame.buffer, 4, count);
  const integers = new Uint32Array(frame.buffer, 4, count);
  const texts = new TextDecoder().decode(frame.subarray(4 + 4 * count)).split("\0");
  let at = 0;
  return {
    more: () => at < count,
    number: () => numbers[at++],
    flag: () => numbers[at++] > 0,
    text: () => texts[numbers[at++]],
    /** @param {number} length */
    numbers: (length) => numbers.subarray(at, (at += length)),
    list() {
      return this.numbers(integers[at++]);
    },
  };
}

/** @typedef {ReturnType<typeof frameReader>} FrameReader */

/**
 * @param {Uint8Array} frame @param {HTMLCanvasElement} canvas @param {number} density
 * @param {(name: string) => string} colorOf @param {Map<number, Mesh>} meshes those of the canvas's last frame
 */
function replayFrame(frame, canvas, density, colorOf, meshes) {
  const read = frameReader(frame);
  const shown = { animates: read.flag(), holdsTouch: read.flag(), cursor: read.text(), readout: read.text() };
  const context = canvas.getContext("2d");
  const family = getComputedStyle(document.body).fontFamily;
  const usedMeshes = new Set();
  /** Reads a colour into the context. @param {"fillStyle" | "strokeStyle"} property @returns {boolean} whether it shows */
  const takeColor = (property) => {
    const name = read.text();
    const opacity = read.number();
    if (opacity > 0) Object.assign(context, { [property]: colorOf(name), globalAlpha: opacity });
    return opacity > 0;
  };

  const operations = [
    function shape() {
      tracePath(context, read.list());
      if (takeColor("fillStyle")) context.fill("evenodd");
      const stroked = takeColor("strokeStyle");
      const [width, dash, gap] = read.numbers(3);
      if (!stroked) return;
      context.lineWidth = width;
      context.setLineDash(dash ? [dash, gap] : []);
      context.stroke();
    },
    function label() {
      const [x, y, angle, size, align] = read.numbers(5);
      context.save();
      context.font = `${read.flag() ? 600 : 400} ${size}px ${family}`;
      context.textAlign = ["left", "center", "right"][align];
      context.translate(x, y);
      context.rotate((-angle * Math.PI) / 180);
      const text = read.text();
      if (takeColor("strokeStyle")) {
        context.lineWidth = 3;
        context.setLineDash([]);
        context.strokeText(text, 0, 0.35 * size);
      }
      if (takeColor("fillStyle")) context.fillText(text, 0, 0.35 * size);
      context.restore();
    },
    function clip() {
      context.save();
      context.beginPath();
      context.rect(...read.numbers(4));
      context.clip();
    },
    function unclip() {
      context.restore();
    },
    function slider() {
      const value = read.number();
      const input = document.getElementById(read.text());
      if (input instanceof HTMLInputElement && !input.matches(":active")) input.valueAsNumber = value;
    },
    function solids() {
      const layers = Array.from({ length: read.number() }, () => readSolids(read, meshes, colorOf));
      layers.forEach((layer) => usedMeshes.add(layer.mesh));
      context.save();
      context.resetTransform();
      context.globalAlpha = 1;
      drawSolids(context, layers);
      context.restore();
    },
  ];

  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, canvas.width / density, canvas.height / density);
  context.lineJoin = "round";
  while (read.more()) operations[read.number()]();
  for (const [id, mesh] of meshes) {
    if (usedMeshes.has(mesh)) continue;
    releaseMesh(mesh);
    meshes.delete(id);
  }
  return shown;
}

/** @param {CanvasRenderingContext2D} context @param {Float32Array} path verbs, each followed by its coordinates */
function tracePath(context, path) {
  context.beginPath();
  for (let at = 0; at < path.length; ) {
    const verb = path[at++];
    if (verb === 0) context.moveTo(path[at++], path[at++]);
    else if (verb === 1) context.lineTo(path[at++], path[at++]);
    else if (verb === 2) context.bezierCurveTo(path[at++], path[at++], path[at++], path[at++], path[at++], path[at++]);
    else context.closePath();
  }
}

/** @type {Map<string, string>} by theme and variable */
const resolvedColors = new Map();

/** @param {string} theme names the present theme @returns {(variable: string) => string} a CSS variable's colour, times any share of light after its name, as rgb(…) */
function themeColors(theme) {
  return (variable) => {
    const key = theme + variable;
    if (!resolvedColors.has(key)) {
      // Only a colour in use has its variables worked out.
      const probe = document.body.appendChild(document.createElement("i"));
      const [name, light = 1] = variable.split(" ");
      probe.style.color = `var(${name})`;
      probe.style.forcedColorAdjust = "none"; // or Windows's contrast themes would make them all one
      resolvedColors.set(key, `rgb(${channelsOf(getComputedStyle(probe).color).map((channel) => Math.round(255 * light * channel))})`);
      probe.remove();
    }
    return resolvedColors.get(key);
  };
}

/** @returns {number} the width of a digit of the page's font, in ems */
function digitWidth() {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `100px ${getComputedStyle(document.body).fontFamily}`;
  return context.measureText("0123456789").width / 1000;
}
