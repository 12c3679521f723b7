// Lists what on the page is clipped, overflows its box, or should be in sight without scrolling and is not.

/** Texts that may end in an ellipsis, since one press shows them whole. */
const mayBeCut = "#verdict-status small, #project-name";
/** A sweep has a column for each parameter that the user adds, so its table may scroll sideways. */
const mayScroll = "#sweep-table .scroll";
/** What a page shows first of these is its main result. */
const results = ":is(canvas, table, .checks, .empty, .drop-zone, .catalogue, #gallery, #report-preview, #page-site .card:has(select))";
const slack = 1.5;

/** @param {Element} e @returns {string} */
function describe(e) {
  const text = e instanceof HTMLSelectElement ? e.selectedOptions[0]?.text : e.value || e.placeholder || e.textContent;
  return `${e.localName}#${e.closest("[id]").id} "${String(text).trim().slice(0, 40)}"`;
}

/** @param {Element | null} e @returns {boolean} whether it is meant for screen readers alone */
function isUnseen(e) {
  return !!e && (getComputedStyle(e).clipPath !== "none" || isUnseen(e.parentElement));
}

/** @param {string} selector @returns {Element[]} */
function seen(selector) {
  return Array.from(document.querySelectorAll(selector)).filter((e) => e.checkVisibility() && !isUnseen(e));
}

/**
 * Returns the first box that a rectangle sticks out of: its holder's, a card's, or one that hides
 * what overflows it. Scrolling up and down is reading; scrolling sideways is not.
 * @param {DOMRect} rect @param {Element} holder @returns {Element | undefined}
 */
function overflowed(rect, holder) {
  let isOwnBox = true;
  for (let e = holder; e; e = e.parentElement) {
    const style = getComputedStyle(e);
    if (["inline", "contents"].includes(style.display)) continue;
    if (e.matches(mayScroll)) break;
    const box = e.getBoundingClientRect();
    const bounds = isOwnBox || style.overflowX !== "visible" || e.matches(".card, .table, button");
    if (bounds && (rect.left < box.left - slack || rect.right > box.right + slack)) return e;
    const hidesBelow = ["hidden", "clip"].includes(style.overflowY) || e.matches("button");
    if (hidesBelow && rect.bottom > box.bottom + 2 * slack) return e;
    if (style.position === "fixed") break;
    isOwnBox = false;
  }
}

/** @param {HTMLInputElement | HTMLSelectElement} field @returns {boolean} */
function cutsItsText(field) {
  const style = getComputedStyle(field);
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const isList = field instanceof HTMLSelectElement;
  const text = isList ? field.selectedOptions[0]?.text ?? "" : field.value || field.placeholder;
  const arrow = isList ? 18 : 0;
  return pen.measureText(text).width > field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow + slack;
}

/** @returns {string[]} */
function clipped() {
  const faults = [];
  const outgrown = new Set();
  for (const e of seen("#app *").filter((e) => !e.closest(`svg, select, ${mayBeCut}`) || e.matches("select"))) {
    if (e.matches("select, input:not([type]), input[type=text]") && cutsItsText(e)) faults.push(`cut short: ${describe(e)}`);
    const texts = e.matches("textarea") ? [] : Array.from(e.childNodes).filter((node) => node instanceof Text && node.data.trim());
    const boxes = texts.map((text) => {
      const range = document.createRange();
      range.selectNodeContents(text);
      return overflowed(range.getBoundingClientRect(), e);
    });
    if (e.matches("button, select, input, canvas")) boxes.push(overflowed(e.getBoundingClientRect(), e));
    const box = boxes.find(Boolean);
    if (box && !outgrown.has(box)) faults.push(`${describe(e)} sticks out of ${box.localName}.${box.className}`);
    outgrown.add(box);
  }
  return faults;
}

/** @returns {string[]} */
function belowTheFold() {
  for (const e of document.querySelectorAll("main, .content, .inputs, #navigation")) e.scrollTop = 0;
  const controls = ":is(button, select, input)";
  const [main] = seen(`main .content ${results}`);
  const wanted = document.querySelector(".presenting")
    ? seen(`main ${results}, main ${controls}, main .stats`)
    : [main, seen(`.inputs ${controls}`)[0], ...seen("#navigation button, .content > .heading:first-child button, .content > .tabs, .places button:first-child, #storey-table-apply")];
  // Of what grows with the building, the first rows or storeys are enough.
  const inSight = (e) => (e.matches("table, .checks, .catalogue, #gallery, #report-preview, #forces-elevation") ? 120 : Infinity);
  return wanted.filter(Boolean).filter((e) => {
    const { top, height } = e.getBoundingClientRect();
    return top + Math.min(height, inSight(e)) > innerHeight + slack;
  }).map((e) => `below the fold: ${describe(e)}`);
}
