// A worker that lays a graph out with d3's forces, and reports the places as they settle.

import "./lib/d3.js";
import { unfold } from "./unfold.js";

const EDGE_LENGTH = 30;
const REPORT_MILLIS = 400;
/** Above this many vertices a step takes seconds, and the first guess has to do. */
const MOST_VERTICES = 50_000;

onmessage = (/** @type {MessageEvent<Pick<Graph, "vertices" | "edges">>} */ { data }) => {
  const { vertices, edges } = data;
  const start = unfold(vertices, edges);
  const nodes = Array.from(start.x, (x, v) => ({
    x: EDGE_LENGTH * x,
    y: EDGE_LENGTH * start.y[v],
  }));
  const report = () =>
    postMessage({
      x: Float64Array.from(nodes, (node) => node.x),
      y: Float64Array.from(nodes, (node) => node.y),
    });
  const links = edges.sources
    .map((source, edge) => ({ source, target: edges.targets[edge] }))
    .filter(({ source, target }) => source !== target);
  const steps = vertices > MOST_VERTICES ? 0 : vertices > 1000 ? 100 : 300;
  const forces = d3
    .forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / steps))
    .force("link", d3.forceLink(links).distance(EDGE_LENGTH))
    .force(
      "charge",
      d3
        .forceManyBody()
        .strength(-150)
        .distanceMax(4 * EDGE_LENGTH),
    );
  let reported = vertices > 1000 ? -Infinity : performance.now();
  for (let step = 0; step < steps; step++) {
    if (performance.now() - reported > REPORT_MILLIS) {
      report();
      reported = performance.now();
    }
    forces.tick();
  }
  report();
};
