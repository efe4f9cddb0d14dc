// Stop, download and delete.

import { call } from "./api.js";
import { byId, find, make, notify } from "./dom.js";
import { title } from "./words.js";

/**
 * @param {Solve} solve
 * @param {Graph | undefined} graph
 */
export function offerActions(solve, graph) {
  const path = `solves/${solve.id}`;
  const ended = solve.endTime !== undefined;
  const stopHadFocus = document.activeElement === byId("stop");
  byId("stop").hidden = ended;
  byId("delete").hidden = !ended;
  byId("saving").hidden = !solve.result;
  if (ended && stopHadFocus) byId("download").focus();

  const format = find("format", HTMLSelectElement);
  for (const option of format.options) {
    option.disabled =
      (option.value !== "json" && !solve.result?.tour) ||
      (option.value === "geojson" && !graph?.geographic);
  }
  if (solve.result && format.options[format.selectedIndex].disabled) format.value = "json";

  byId("stop").onclick = () => call(`${path}/stop`, { method: "POST" }).catch(notify);
  byId("download").onclick = () => download(solve, format.value).catch(notify);
  byId("delete").onclick = () => {
    if (!confirm(`Delete ${title(solve)} and its result?`)) return;
    call(path, { method: "DELETE" }).then(() => location.replace("#new"), notify);
  };
}

/**
 * A plain link would not carry the token.
 * @param {Solve} solve
 * @param {string} format
 */
async function download(solve, format) {
  const response = await call(`solves/${solve.id}/result?format=${format}`);
  const link = make("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = `${title(solve).replace(/(\.\w{1,4})?(\.gz)?$/, "")}-route.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
