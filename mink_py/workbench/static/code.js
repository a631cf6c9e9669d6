// The text of one file at a time, with line numbers, colours and faults. Only the lines in view are drawn.

import { byId, element } from "./common.js";

const LINE_HEIGHT = 20;
const LONGEST_COLOURED = 1000;
const KEYWORDS = "format|intent|query|phrase|type|include|extends|class|idiom|default|rule|inflect|accept|reject|expect|shape";
const PIECES = new RegExp(
  [
    String.raw`(?<comment>(?:^|(?<=\s))#.*)`,
    String.raw`(?<quoted>"[^"]*")`,
    String.raw`(?<keyword>^(?:${KEYWORDS})(?=\s+[^\s:<])|=>|⇒|(?<=\s)[<+](?=\s))`,
    String.raw`(?<category>(?<=:\s*)[A-Z(][A-Z()/\\]*(?=\s*:))`,
  ].join("|"),
  "g",
);

let area = null;
let lines = [];
let faults = new Map();

/** Each file has a textarea of its own, and so its own undo history. */
export function makeArea(name, onInput) {
  const made = element("textarea", { hidden: true, wrap: "off", spellcheck: false, ariaLabel: name });
  made.setAttribute("autocapitalize", "off");
  made.addEventListener("scroll", draw);
  made.addEventListener("input", () => {
    showArea(made);
    onInput();
  });
  byId("code").append(made);
  return made;
}

export function showArea(shown) {
  if (area && area !== shown) area.hidden = true;
  area = shown;
  area.hidden = false;
  lines = area.value.split("\n");
  draw();
}

/** Each has a `line`, a `cause`, and perhaps a `column`. */
export function markFaults(found) {
  faults = new Map(found.map((fault) => [fault.line, fault]).reverse());
  draw();
}

export function goTo(line, column = 1, focus = true) {
  const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const caret = offset + offsetOf(lines[line - 1] ?? "", column);
  area.setSelectionRange(caret, caret);
  if (focus) area.focus();
  area.scrollTo(0, line * LINE_HEIGHT - area.clientHeight / 2);
}

/** Adds a last line, as typing would, so that Ctrl+Z takes it back. */
export function appendLine(text) {
  const added = `${/(^|\n)$/.test(area.value) ? "" : "\n"}${text}\n`;
  area.focus();
  area.setSelectionRange(area.value.length, area.value.length);
  if (!document.execCommand("insertText", false, added)) {
    area.setRangeText(added);
    area.dispatchEvent(new Event("input"));
  }
  goTo(lines.length - 1, text.length + 1);
}

/** The server counts characters, and JavaScript UTF-16 units. */
const offsetOf = (text, column) => [...text].slice(0, column - 1).join("").length;

function draw() {
  if (!area) return;
  const first = Math.max(0, Math.floor(area.scrollTop / LINE_HEIGHT) - 1);
  const shown = lines.slice(first, first + Math.ceil(area.clientHeight / LINE_HEIGHT) + 2);
  const rows = shown.map((text, index) => ({ text, line: first + index + 1, fault: faults.get(first + index + 1) }));
  const row = (fault, ...children) => element("div", { className: fault ? "faulty" : "" }, ...children);
  byId("lines").replaceChildren(...rows.map(({ text, fault }) => row(fault, ...(fault ? marked : coloured)(text, fault))));
  byId("numbers").replaceChildren(...rows.map(({ line, fault }) => row(fault, line)));
  const top = first * LINE_HEIGHT - area.scrollTop;
  byId("lines").style.translate = `${-area.scrollLeft}px ${top}px`;
  byId("numbers").style.translate = `0 ${top}px`;
}

function marked(text, { column = 1, cause }) {
  const at = offsetOf(text, column);
  return [text.slice(0, at), element("u", {}, text.slice(at)), element("em", {}, cause)];
}

function coloured(text) {
  const parts = [];
  let done = 0;
  for (const match of text.length > LONGEST_COLOURED ? [] : text.matchAll(PIECES)) {
    const className = Object.keys(match.groups).find((name) => match.groups[name]);
    parts.push(text.slice(done, match.index), element("span", { className }, match[0]));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)];
}

new ResizeObserver(draw).observe(byId("code"));
