// The utterance, its picture, and the slider that replays it.

import { ask, byId, coalesced } from "./common.js";

const REPLAY_PAUSE = 700; // milliseconds a word

const [utterance, strict, slider, play] = ["utterance", "strict", "heard", "play"].map(byId);
const source = { route: "picture", extras: () => ({}), onShown: () => {} };
let heard = null; // a number of words, or null for the finished utterance
let timer = null;

export const typed = () => ({ text: utterance.value, strict: strict.checked });

/** Lets the editor's drafts draw the picture, and tells it of each answer. */
export const drawFrom = (other) => Object.assign(source, other);

export function type(text, isStrict = strict.checked) {
  utterance.value = text;
  strict.checked = isStrict;
  restart();
}

export const redraw = coalesced(async () => {
  const request = { ...typed(), heard };
  let answer = { html: "", words: 0 };
  let notice = "";
  try {
    if (request.text.trim()) answer = await ask(source.route, { ...request, ...source.extras() });
    if (answer.stale) notice = "Your changes have faults, so this is what the saved files give.";
  } catch (error) {
    notice = error.status === 503 ? "The dictionary has faults. Mend them to see an analysis." : error.message;
  }
  showPicture(answer.html);
  Object.assign(byId("notice"), { textContent: notice, hidden: !notice });
  byId("welcome").hidden = Boolean(request.text.trim());
  if (byId("spoken").textContent !== answer.type) byId("spoken").textContent = answer.type ?? "";
  showPosition(answer.words);
  source.onShown(answer);
});

/** A wide drawing that was scrolled to its last word goes on following the last word. */
function showPicture(html) {
  const diagram = () => document.querySelector(".mink-diagram");
  const { scrollLeft = 0, scrollTop = 0, scrollWidth, clientWidth } = diagram() ?? {};
  const wasAtEnd = scrollLeft + clientWidth >= scrollWidth - 1;
  byId("picture").innerHTML = html; // the server has escaped all text in it
  diagram()?.scrollTo(wasAtEnd ? diagram().scrollWidth : scrollLeft, scrollTop);
}

/** The slider has a stop for each word, and a last one for the end of the utterance. */
function showPosition(words) {
  slider.max = words + 1;
  slider.value = heard ?? slider.max;
  slider.disabled = play.disabled = !words;
  slider.ariaValueText = byId("position").textContent = heard ? `word ${heard} of ${words}` : words ? "finished" : "";
}

function moveTo(stop) {
  heard = stop < Number(slider.max) ? stop : null;
  if (heard === null) pause();
  redraw();
}

function pause() {
  clearInterval(timer);
  timer = null;
  play.textContent = "Replay";
}

function restart() {
  sessionStorage.setItem("typed", JSON.stringify(typed()));
  moveTo(Infinity);
}

/** A reload keeps what was typed. */
export function start(isStrict) {
  const before = JSON.parse(sessionStorage.getItem("typed")) ?? { text: "", strict: isStrict };
  type(utterance.value || before.text, before.strict);
  utterance.oninput = strict.onchange = restart;
}

slider.oninput = () => {
  pause();
  moveTo(slider.valueAsNumber);
};
play.onclick = () => {
  if (timer) return pause();
  play.textContent = "Pause";
  timer = setInterval(() => moveTo(heard + 1), REPLAY_PAUSE);
  moveTo(heard ?? 1);
};
for (const sample of byId("welcome").querySelectorAll("button")) {
  sample.onclick = () => {
    type(sample.textContent);
    utterance.focus();
  };
}
