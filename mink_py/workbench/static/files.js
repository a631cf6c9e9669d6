// The dictionary's files: their drafts, saving them, and following what changes on disk.

import { makeArea, markFaults, showArea } from "./code.js";
import { ask, askName, byId, coalesced, element, reporting, say } from "./common.js";

/** Sends "change" whenever the text that the server should use has changed. */
export const changes = new EventTarget();
export const set = { name: "", writable: false };

const files = new Map(); // by name: the text and version last seen on disk, and the textarea
let current = null;
let marks = [];

const isDraft = (file) => file.area.value !== file.text;
const unsaved = () => [...files.values()].filter(isDraft);
export const drafts = () => Object.fromEntries(unsaved().map((file) => [file.name, file.area.value]));

// Saves and readings take turns, or a reading could bring back the text from before a save.
let turn = Promise.resolve();
const inTurn = (task) => (turn = turn.then(task, task));

export function open(name) {
  if (!files.has(name)) return false;
  current = files.get(name);
  byId("files").value = name;
  history.replaceState(null, "", `#${encodeURIComponent(name)}`);
  showArea(current.area);
  mark(marks);
  return true;
}

export function mark(found) {
  marks = found;
  markFaults(marks.filter(({ own, file }) => own && file === current?.name));
}

export const focus = () => current?.area.focus();

/** Takes from the disk every file that has no draft here. */
export const refresh = coalesced(() => inTurn(async () => adopt(await ask("editor/files"))));

function adopt({ dictionary, writable, files: found }) {
  let isChanged = dictionary !== set.name;
  Object.assign(set, { name: dictionary, writable });
  for (const file of files.values()) {
    if (!isDraft(file) && !found.some(({ name }) => name === file.name)) {
      file.area.remove();
      isChanged = files.delete(file.name);
    }
  }
  for (const saved of found) {
    if (!files.has(saved.name)) files.set(saved.name, { text: "", area: makeArea(saved.name, changed) });
    const file = files.get(saved.name);
    if (!isDraft(file) && file.version !== saved.version) {
      file.area.value = saved.text;
      file.area.setSelectionRange(0, 0);
      Object.assign(file, saved, { text: file.area.value });
      isChanged = true;
    }
    file.area.readOnly = !writable || Boolean(file.error);
  }
  if (!isChanged) return;
  showSet();
  changed();
}

function showSet() {
  const name = set.name.split(/[\\/]/).findLast(Boolean);
  Object.assign(byId("set-name"), { textContent: name, title: set.name });
  byId("read-only").hidden = set.writable;
  byId("new-file").hidden = byId("save").hidden = !set.writable;
  byId("files").replaceChildren(...[...files.keys()].map((value) => element("option", { value })));
  const before = [...files.keys()].find((name) => `#${encodeURIComponent(name)}` === location.hash);
  [before, "words.mink", ...files.keys()].some(open);
}

function changed() {
  for (const option of byId("files").options) {
    option.textContent = option.value + (isDraft(files.get(option.value)) ? " •" : "");
  }
  byId("save").disabled = !unsaved().length;
  changes.dispatchEvent(new Event("change"));
}

/** Saves the drafts whose names pass the test. One that is refused does not hold back the others. */
export const save = (isWanted = () => true) =>
  inTurn(async () => {
    const chosen = unsaved().filter(({ name }) => isWanted(name));
    const refusals = [];
    for (const file of chosen) {
      const { name, version, area } = file;
      try {
        Object.assign(file, await ask("editor/save", { name, version, text: area.value }));
      } catch (error) {
        if (error.status === 409) offerChoice(file, error.message);
        refusals.push(error);
      }
    }
    changed();
    if (refusals.length) throw refusals[0];
    if (chosen.length) say(`Saved ${chosen.map(({ name }) => name).join(", ")}`);
  });

async function offerChoice(file, cause) {
  // Read now: what the user agrees to replace is this version, and no later one.
  const found = (await ask("editor/files")).files.find(({ name }) => name === file.name);
  const settle = (keepMine) =>
    reporting(async () => {
      byId("conflict").hidden = true;
      say("");
      Object.assign(file, found ?? { text: "", version: null });
      if (keepMine) await save((name) => name === file.name);
      else file.area.value = file.text;
      open(file.name);
      focus();
      changed();
      await refresh();
    });
  byId("take-theirs").onclick = settle(false);
  byId("keep-mine").onclick = settle(true);
  byId("conflict-cause").textContent = `${cause}.`;
  byId("conflict").hidden = false;
  open(file.name);
}

export function offerCopy(then = () => {}) {
  askName("Copy the set to a new folder, in the one where the workbench was started:", `my-${set.name}`, async (folder) => {
    adopt(await ask("editor/copy", { folder }));
    say(`Copied. Next time, start with --dictionary ./${folder}`);
    setTimeout(reporting(then)); // once the dialog has closed
  });
}

function offerNewFile() {
  askName("Name the new file, ending in .mink or .examples:", "more.mink", async (name) => {
    await ask("editor/save", { name, text: name.endsWith(".mink") ? "format 1\n" : "", version: null });
    await refresh();
    open(name);
  });
}

byId("files").onchange = (event) => open(event.target.value);
byId("save").onclick = reporting(() => save());
byId("copy").onclick = () => offerCopy(focus);
byId("new-file").onclick = offerNewFile;
addEventListener("beforeunload", (event) => unsaved().length && event.preventDefault());
