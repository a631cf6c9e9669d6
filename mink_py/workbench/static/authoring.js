// What joins the utterance to the files: faults, examples, suggested entries and the entries used.

import { appendLine, goTo } from "./code.js";
import { afterPause, ask, byId, coalesced, element, reporting, say } from "./common.js";
import * as files from "./files.js";
import * as view from "./view.js";

let shownEntries = "";

const trial = () => ({ ...view.typed(), drafts: files.drafts() });
const counted = (count, noun) => `${count || "No"} ${noun}${count === 1 ? "" : "s"}`;
const link = (text, onclick) => element("button", { className: "link", onclick }, text);
const heading = (id, textContent, className) => Object.assign(byId(id), { textContent, className });
const ownSet = (action) => reporting(() => (files.set.writable ? action() : files.offerCopy(action)));

function showEditor(isShown) {
  byId("dictionary").hidden = !isShown;
  byId("toggle-editor").ariaExpanded = isShown;
  byId("toggle-editor").textContent = `${isShown ? "Hide" : "Show"} dictionary`;
}

function visit({ file, line, column }, focus = true) {
  showEditor(true);
  if (files.open(file)) goTo(line, column, focus);
}

function place(where) {
  const text = where.file ? `${where.file}:${where.line}` : "";
  return where.own ? link(text, () => visit(where)) : element("span", { className: "faint" }, text);
}

const check = coalesced(
  reporting(async () => {
    const { faults, examples } = await ask("editor/check", { drafts: files.drafts() });
    heading("fault-count", counted(faults.length, "fault"), faults.length ? "bad" : "good");
    byId("faults").replaceChildren(...faults.map((fault) => element("li", {}, place(fault), fault.cause)));
    const { count, passed, listed = [] } = examples ?? {};
    if (!examples) heading("example-count", "The examples will run when the faults are mended", "faint");
    else if (!count) heading("example-count", "No examples yet", "faint");
    else heading("example-count", `Examples: ${passed} of ${count} pass`, passed < count ? "bad" : "good");
    byId("examples").replaceChildren(...listed.map(exampleRow));
    const failures = listed.filter(({ failure }) => failure).map((each) => ({ ...each, cause: each.failure }));
    files.mark([...faults, ...failures]);
  }),
);

function exampleRow(example) {
  const { text, strict, type, failure } = example;
  const [className, ariaLabel, sign] = failure ? ["bad", "fails", "✗"] : ["good", "passes", "✓"];
  return element(
    "li",
    {},
    element("span", { className, ariaLabel, role: "img" }, sign),
    link(text, () => view.type(text, strict)),
    element("span", { className: "faint" }, strict ? `${type} (strict)` : type),
    failure ? element("p", { className }, place(example), " ", failure) : "",
  );
}

const showEntries = coalesced(async () => {
  // Whatever refuses this has refused the picture too, which says why.
  const { suggestions = [], choices = [], matched = [] } = await ask("editor/entries", trial()).catch(() => ({}));
  const shown = JSON.stringify([suggestions, choices, matched]);
  if (shown === shownEntries) return; // or the keyboard would lose its place among them
  shownEntries = shown;
  byId("missing").hidden = !suggestions.length;
  byId("chosen").hidden = !choices.length;
  byId("suggestions").replaceChildren(...suggestions.map(suggestionRow));
  byId("matched").replaceChildren(...matched.map(matchRow));
  byId("choices").replaceChildren(...choices.map(choiceRow));
});

const showEntriesSoon = afterPause(showEntries);

function onShown({ words, stale }) {
  byId("save-example").disabled = !words || Boolean(stale);
  showEntriesSoon();
}

function suggestionRow(entry) {
  const button = element("button", { ariaLabel: `Add entry ${entry}` }, "Add entry");
  button.onclick = ownSet(async () => {
    button.disabled = true; // a double click must not add it twice
    try {
      visit({ ...(await ask("editor/place", { ...trial(), entry })), line: 1 });
      appendLine(entry);
    } finally {
      await view.redraw();
      await showEntries();
      button.disabled = false;
    }
  });
  return element("li", {}, button, element("code", {}, entry));
}

function matchRow(match) {
  return element("li", {}, element("code", {}, match.name), place(match), element("span", { className: "faint" }, match.remark));
}

function choiceRow(choice) {
  const term = choice.term ? element("code", {}, choice.term) : element("span", { className: "bad" }, "no entry");
  const cells = [choice.words, element("code", {}, choice.category), term, place(choice)];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
}

async function saveExample() {
  await files.save((name) => name.toLowerCase().endsWith(".examples"));
  const where = await ask("editor/example", trial());
  await files.refresh();
  visit(where, false);
  say(`Saved the example in ${where.file}`);
}

function onKey(event) {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (byId("naming").open) return;
  if (isCommand && event.key.toLowerCase() === "s") byId("save").click();
  else if (isCommand && event.key === "Enter") byId("save-example").click();
  else if (event.key === "Escape") byId("utterance").focus();
  else if (event.key === "F2") {
    showEditor(true);
    files.focus();
  } else return;
  event.preventDefault();
}

export async function start() {
  files.changes.addEventListener("change", afterPause(() => view.redraw().then(check)));
  view.drawFrom({ route: "editor/picture", extras: () => ({ drafts: files.drafts() }), onShown });
  byId("save-example").onclick = ownSet(saveExample);
  byId("toggle-editor").onclick = () => showEditor(byId("dictionary").hidden);
  byId("save-example").hidden = byId("toggle-editor").hidden = false;
  addEventListener("keydown", onKey);
  addEventListener("focus", reporting(files.refresh));
  showEditor(true);
  await files.refresh();
}
