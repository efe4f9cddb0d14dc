// The view of one solve: follows it, and keeps each part of the view up to date.

import { offerActions } from "./actions.js";
import { follow, get } from "./api.js";
import { showHistory } from "./chart.js";
import { byId, setText } from "./dom.js";
import { showFigures } from "./figures.js";
import { extended } from "./history.js";
import { showItinerary } from "./itinerary.js";
import { RouteMap } from "./map.js";
import { showObstacle } from "./obstacle.js";
import { counted, number, roughly, sentence, status, title } from "./words.js";

const map = new RouteMap();

/**
 * @param {string} id
 * @param {AbortSignal} signal ends the view
 */
export async function showSolve(id, signal) {
  /** @type {Graph | undefined} */
  const graph = await get(`solves/${id}/graph`, signal);
  if (!graph || signal.aborted) return;
  map.open(graph, signal);
  showItinerary(graph, undefined);

  /** @type {Tour | undefined} */
  let tour;
  /** @type {HistoryPoint[]} */
  let history = [];
  await follow(`solves/${id}/events`, signal, (/** @type {Solve} */ solve) => {
    const newTour = solve.result?.tour ?? solve.tour;
    const obstacle = solve.result?.infeasibility;
    const first = byId("solve").hidden;
    tour = newTour ?? tour;
    history = solve.history ?? extended(history, solve);
    byId("solve").hidden = false;
    byId("closing").hidden = Boolean(obstacle || solve.endTime) && history.length === 0;
    showHeading(solve, graph);
    offerActions(solve, graph);
    showFigures(solve);
    showHistory(history, solve.seconds ?? 0);
    showObstacle(graph, obstacle, (vertices) => map.reveal(vertices));
    if (newTour) showItinerary(graph, tour);
    map.show(tour, obstacle);
    if (first) byId("name").focus({ preventScroll: true });
    return solve.endTime !== undefined;
  });
}

/**
 * @param {Solve} solve
 * @param {Graph} graph
 */
function showHeading(solve, graph) {
  const { text, tone } = status(solve);
  const required = graph.required.sources.length;
  const facts = [
    `${graph.directed ? "Directed " : ""}${graph.shape}`.toLowerCase(),
    counted(graph.vertices, "vertex", "vertices"),
    counted(graph.edgeCount, "edge"),
    ...(required ? [`${number(required)} required`] : []),
    `${solve.attached ? "attached solve" : "job"} ${solve.id}`,
  ].join(" · ");
  document.title = `${title(solve)} · Ringroute`;
  setText(byId("name"), title(solve));
  setText(byId("status"), text);
  byId("status").className = `badge ${tone}`;
  setText(byId("facts"), facts.charAt(0).toUpperCase() + facts.slice(1));
  setText(byId("verdict"), verdict(solve));
}

/** @param {Solve} solve */
function verdict({ failure, queuePosition, result }) {
  if (failure) return sentence(failure);
  if (queuePosition) return `Waiting for a worker, in place ${queuePosition}.`;
  if (!result || result.infeasibility) return "";
  const error = result.rounding?.maxError;
  return (
    (result.reason ? sentence(result.reason) : "No route is cheaper than this one.") +
    (error ? ` Each weight was rounded by at most ${roughly(error)}.` : "")
  );
}
