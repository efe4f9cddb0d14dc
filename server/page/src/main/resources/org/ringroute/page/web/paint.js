// Draws a scene. Detail follows the room that a vertex in view has: with little, thin lines only;
// with more, dots, then labels and the direction of travel.

import { colour } from "./dom.js";
import { paintLabels } from "./paint-labels.js";

/**
 * A canvas, and where each vertex is on it.
 * @typedef {Places & {context: CanvasRenderingContext2D, width: number, height: number}} Surface
 */

/** Pixels between neighbours at which each kind of detail appears. */
const ROOM = { dots: 11, arrows: 45, labels: 60 };
/** A rasteriser is far slower on one long path than on the same lines in short ones. */
const LINES_PER_PATH = 64;

/**
 * @param {Surface} surface
 * @param {Scene} scene
 */
export function paint(surface, { graph, tour, obstacle, chosen }) {
  const { context, x, y, width, height } = surface;
  const visible = [];
  for (let v = 0; v < x.length; v++) {
    if (x[v] > -10 && x[v] < width + 10 && y[v] > -10 && y[v] < height + 10) visible.push(v);
  }
  const room = Math.sqrt((width * height) / (visible.length + 1));
  const hair = 1 / devicePixelRatio;
  const thickness = room < 2 * ROOM.dots ? 1 : Math.min(2.5, room / 20 + 0.4);
  const radius = Math.min(4.5, Math.max(1, room / 14));
  const legs = legsOf(tour);

  context.lineCap = "butt";
  lines(surface, graph.edges, "edge", room < 2 * ROOM.dots ? hair : 1.2);
  if (graph.directed && room >= ROOM.arrows) arrows(surface, graph.edges, "edge", 4);
  context.lineCap = "round";
  lines(surface, graph.required, "required", 2 * thickness + 4);
  lines(surface, obstacle?.edges, "bad", thickness + 1);
  lines(surface, obstacle?.conflict, "bad", thickness + 1);
  context.lineCap = "butt";
  lines(surface, legs, "cost", room < ROOM.dots ? hair : thickness);
  if (room >= ROOM.arrows) arrows(surface, legs, "cost", 5.5);
  if (room >= ROOM.dots || !tour) dots(surface, visible, "vertex", radius);

  const blamed = obstacle?.vertices ?? [];
  dots(surface, blamed, "bad", radius + 1.5);
  if (blamed.length <= 50) rings(surface, blamed, "bad", radius + 7);
  if (tour) rings(surface, tour.vertices.slice(0, 1), "cost", radius + 4);
  const pointed = chosen < 0 ? [] : [chosen];
  rings(surface, pointed, "text", radius + 4);
  const named = [
    ...pointed,
    ...blamed.slice(0, 50),
    ...(room >= ROOM.labels || visible.length <= 30 ? visible : []),
  ];
  paintLabels(surface, graph, named, [legs, graph.required, obstacle?.edges]);
}

/** @type {WeakMap<Tour, Pairs>} */
const legsByTour = new WeakMap();

/** @param {Tour | undefined} tour */
function legsOf(tour) {
  if (!tour) return undefined;
  if (!legsByTour.has(tour)) {
    const targets = tour.vertices.slice(1).concat(tour.closed ? tour.vertices.slice(0, 1) : []);
    legsByTour.set(tour, { sources: tour.vertices.slice(0, targets.length), targets });
  }
  return legsByTour.get(tour);
}

/**
 * Calls back with the ends of each edge that may cross the canvas.
 * @param {Surface} surface
 * @param {Pairs | undefined} edges
 * @param {(x1: number, y1: number, x2: number, y2: number) => void} visit
 */
function forEachInView({ x, y, width, height }, { sources = [], targets = [] } = {}, visit) {
  for (let edge = 0; edge < sources.length; edge++) {
    const u = sources[edge];
    const v = targets[edge];
    const beside = Math.max(x[u], x[v]) < 0 || Math.min(x[u], x[v]) > width;
    if (!beside && Math.max(y[u], y[v]) >= 0 && Math.min(y[u], y[v]) <= height) {
      visit(x[u], y[u], x[v], y[v]);
    }
  }
}

/**
 * @param {Surface} surface
 * @param {Pairs | undefined} edges
 * @param {string} tone
 * @param {number} thickness
 */
function lines(surface, edges, tone, thickness) {
  const { context } = surface;
  context.strokeStyle = colour(tone);
  context.lineWidth = thickness;
  context.beginPath();
  let count = 0;
  forEachInView(surface, edges, (x1, y1, x2, y2) => {
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    if (++count % LINES_PER_PATH === 0) {
      context.stroke();
      context.beginPath();
    }
  });
  context.stroke();
}

/**
 * @param {Surface} surface
 * @param {Pairs | undefined} edges
 * @param {string} tone
 * @param {number} size
 */
function arrows(surface, edges, tone, size) {
  const { context } = surface;
  context.fillStyle = colour(tone);
  forEachInView(surface, edges, (x1, y1, x2, y2) => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    if (length < 8 * size) return;
    const [dx, dy] = [(size * (x2 - x1)) / length, (size * (y2 - y1)) / length];
    // Past the middle, so that the arrows of the two directions do not meet.
    const [x, y] = [x1 + 0.58 * (x2 - x1), y1 + 0.58 * (y2 - y1)];
    context.beginPath();
    context.moveTo(x + dx, y + dy);
    context.lineTo(x - dx - dy, y - dy + dx);
    context.lineTo(x - dx + dy, y - dy - dx);
    context.fill();
  });
}

/**
 * @param {Surface} surface
 * @param {number[]} vertices
 * @param {string} tone
 * @param {number} radius
 */
function dots({ context, x, y }, vertices, tone, radius) {
  context.fillStyle = colour(tone);
  for (const v of vertices) {
    if (radius < 1.5) {
      context.fillRect(x[v] - radius, y[v] - radius, 2 * radius, 2 * radius);
    } else {
      context.beginPath();
      context.arc(x[v], y[v], radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/**
 * @param {Surface} surface
 * @param {number[]} vertices
 * @param {string} tone
 * @param {number} radius
 */
function rings({ context, x, y }, vertices, tone, radius) {
  context.strokeStyle = colour(tone);
  context.lineWidth = 2;
  for (const v of vertices) {
    context.beginPath();
    context.arc(x[v], y[v], radius, 0, 2 * Math.PI);
    context.stroke();
  }
}
