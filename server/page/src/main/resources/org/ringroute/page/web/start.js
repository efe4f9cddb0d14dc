// Starts solves from files and examples.

import { call } from "./api.js";
import { byId, find, make, notify, setText } from "./dom.js";
import { roughly } from "./words.js";

/** @param {Server} server */
export function prepareStart(server) {
  for (const { id, title, about } of server.examples) {
    const button = make("button", "", make("strong", "", title), make("span", "quiet", about));
    button.dataset.example = id;
    button.onclick = () => start([{ name: title, send: () => submit({ example: id }) }]);
    byId("examples").append(button);
  }

  /** @param {FileList | null | undefined} files */
  const startFiles = (files) =>
    start(
      [...(files ?? [])].map((file) => ({ name: file.name, send: () => upload(server, file) })),
    );

  byId("options").oninput = () => {
    const count = chosenOptions().length;
    setText(byId("options-title"), count > 0 ? `Options (${count} set)` : "Options");
  };

  const chooser = find("file", HTMLInputElement);
  byId("choose").onclick = () => chooser.click();
  chooser.onchange = async () => {
    await startFiles(chooser.files);
    chooser.value = ""; // So that the same file can be chosen again once it is mended.
  };
  document.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  };
  document.ondragleave = () => document.body.classList.remove("dragging");
  document.ondrop = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    startFiles(event.dataTransfer.files);
  };
}

/**
 * Submits each in turn, shows the last that was taken, and then says what there is to say.
 * @param {{name: string, send: () => Promise<Solve>}[]} submissions
 */
async function start(submissions) {
  const remarks = [];
  let id = "";
  document.body.classList.add("sending");
  for (const { name, send } of submissions) {
    try {
      const solve = await send();
      id = solve.id;
      remarks.push(...(solve.warnings ?? []).map((warning) => `${name}: ${warning}`));
    } catch (error) {
      remarks.push(`${name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  document.body.classList.remove("sending");
  if (id) {
    location.hash = id;
    await new Promise((resume) => addEventListener("hashchange", resume, { once: true }));
  }
  notify(remarks.join("\n"));
}

/**
 * @param {Server} server
 * @param {File} file
 */
async function upload({ maxFileBytes }, file) {
  // A browser that is refused while it still sends reports only a broken connection.
  if (file.size > maxFileBytes) {
    throw new Error(`the server takes files of up to ${roughly(maxFileBytes / 2 ** 20)} MiB`);
  }
  return submit({ name: file.name }, file);
}

/**
 * A file that is dropped on the view of a solve gets no options, since none can be seen there.
 * @param {Record<string, string>} parameters
 * @param {File} [body]
 * @returns {Promise<Solve>}
 */
async function submit(parameters, body) {
  const options = byId("start").hidden ? [] : chosenOptions();
  const query = new URLSearchParams([...Object.entries(parameters), ...options]);
  return (await call(`solves?${query}`, { method: "POST", body })).json();
}

/** A name and a value for each line of the form that is filled in. */
function chosenOptions() {
  return [...new FormData(find("options", HTMLFormElement))]
    .flatMap(([name, lines]) =>
      String(lines)
        .split("\n")
        .map((line) => [name, line.trim()]),
    )
    .filter(([, value]) => value !== "");
}
