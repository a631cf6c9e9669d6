// Starts the page, with the editor if the server has one.

import * as authoring from "./authoring.js";
import { ask, reporting } from "./common.js";
import * as view from "./view.js";

await reporting(async () => {
  const { editor, strict } = await ask("settings");
  if (editor) await authoring.start();
  view.start(strict);
})();
