// The list of solves. Rows are updated in place, so that the keyboard's focus stays where it is.

import { follow } from "./api.js";
import { byId, make, setText } from "./dom.js";
import { number, percent, status, title, when } from "./words.js";

/** @type {Map<string, HTMLAnchorElement>} */
const rows = new Map();
let current = "";

/**
 * @param {(error: unknown) => void} onError
 * @param {(solve: Solve) => void} onNewest told of the first row at each change
 */
export function followList(onError, onNewest) {
  /** The tokens of the pages that led here, this one's last. */
  const pages = [""];
  let next = "";
  let stream = new AbortController();

  function open() {
    stream.abort();
    stream = new AbortController();
    byId("list").scrollTo(0, 0);
    follow(`events?page-token=${pages.at(-1)}`, stream.signal, (/** @type {Listing} */ listing) => {
      next = listing.nextPageToken;
      byId("newer").hidden = pages.length === 1;
      byId("older").hidden = !next;
      show(listing);
      if (listing.solves.length > 0) onNewest(listing.solves[0]);
      return false;
    }).catch(onError);
  }

  byId("newer").onclick = () => {
    if (pages.length > 1) pages.pop();
    open();
  };
  byId("older").onclick = () => {
    if (next !== pages.at(-1)) pages.push(next);
    open();
  };
  byId("list").hidden = false;
  open();
}

/** @param {string} id the solve that is on view, or the empty string */
export function markCurrent(id) {
  current = id;
  rows.forEach((row, rowId) => (row.ariaCurrent = rowId === id ? "page" : null));
}

/** @param {Listing} listing */
function show({ solves, jobsError }) {
  const empty = solves.length === 0 ? "Nothing yet. Solves appear here as they arrive." : "";
  setText(byId("list-note"), jobsError ? `Jobs are missing: ${jobsError}.` : empty);
  const ids = new Set(solves.map((solve) => solve.id));
  for (const [id, row] of rows) {
    if (!ids.has(id)) {
      row.parentElement?.remove();
      rows.delete(id);
    }
  }
  const list = byId("solves");
  solves.forEach((solve, index) => {
    let row = rows.get(solve.id);
    if (!row) {
      row = make(
        "a",
        "",
        make("span", "", make("bdi"), make("span")),
        make("span", "quiet", make("span"), make("span")),
      );
      row.href = `#${solve.id}`;
      rows.set(solve.id, row);
      list.insertBefore(make("li", "", row), list.children[index] ?? null);
    }
    fill(row, solve);
  });
  markCurrent(current);
}

/**
 * @param {HTMLElement} row
 * @param {Solve} solve
 */
function fill(row, solve) {
  const [name, badge, standing, time] = row.querySelectorAll(":scope > * > *");
  const { text, tone } = status(solve);
  const { cost, gapPercent } = solve.progress ?? {};
  const gap = gapPercent ? ` · gap ${percent(gapPercent)}` : "";
  row.title = title(solve);
  setText(name, title(solve));
  setText(badge, text);
  badge.className = `badge ${tone}`;
  setText(standing, cost === undefined ? withoutRoute(solve) : number(cost) + gap);
  setText(time, when(solve.createTime));
}

/**
 * Only an infeasible result shows that no route exists.
 * @param {Solve} solve
 */
function withoutRoute({ result, failure }) {
  if (result?.status === "STATUS_INFEASIBLE") return "No route exists";
  return result || failure ? "None found" : "None found yet";
}
