// What every part of the page needs: elements, requests, and the status line.

const TYPING_PAUSE = 250; // milliseconds

export const byId = (id) => document.getElementById(id);

/** Strings among the children become text, never markup. */
export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** GET, or with a body POST. A refusal is thrown as an Error with its `status`. */
export async function ask(route, body) {
  const options = body ? { method: "POST", body: JSON.stringify(body) } : { cache: "no-store" };
  const response = await fetch(route, options).catch(() => {
    throw new Error("The server does not answer. Is mink workbench still running?");
  });
  const answer = await response.json().catch(() => ({ error: `The server failed (${response.status}).` }));
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

/** Runs one at a time. Calls that come meanwhile are served by one more run, so answers keep their order. */
export function coalesced(task) {
  let running = null;
  let wanted = false;
  async function run() {
    try {
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = null;
    }
  }
  return () => {
    wanted = true;
    return (running ??= run());
  };
}

/** Waits for a pause in the typing, so that slow work does not hold up the picture. */
export function afterPause(task) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(task, TYPING_PAUSE);
  };
}

export function say(message, className = "faint") {
  Object.assign(byId("status"), { textContent: message, className });
}

/** An event handler whose failure shows in the status line. */
export const reporting = (action) => async (event) => {
  try {
    await action(event);
  } catch (error) {
    say(error.message, "bad");
  }
};

/** Asks for a name until `create` takes one, or the user gives up. */
export function askName(question, proposal, create) {
  const [dialog, name, problem] = ["naming", "name", "naming-error"].map(byId);
  byId("naming-question").textContent = question;
  byId("cancel").onclick = () => dialog.close();
  name.value = proposal;
  problem.textContent = "";
  name.form.onsubmit = async (event) => {
    event.preventDefault();
    try {
      await create(name.value.trim());
      dialog.close();
    } catch (error) {
      problem.textContent = error.message;
    }
  };
  dialog.showModal();
  name.select();
}
