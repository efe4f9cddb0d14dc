// A first guess at a layout. Forces alone leave a large graph folded over itself; they do well
// once far vertices are far apart.

/**
 * Each connected part gets two axes, and a vertex's place on one is the difference of its distances
 * from the axis's ends. The parts stand in rows. Linear time; the unit is one edge.
 * @param {number} vertices
 * @param {Required<Pairs>} edges
 * @returns {Places}
 */
export function unfold(vertices, { sources, targets }) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: vertices }, () => []);
  sources.forEach((source, edge) => {
    neighbours[source].push(targets[edge]);
    neighbours[targets[edge]].push(source);
  });
  const x = new Float64Array(vertices).fill(NaN);
  const y = new Float64Array(vertices);
  const random = d3.randomLcg(1);
  const rowWidth = 1.5 * Math.sqrt(vertices) + 2;
  let [left, top, bottom] = [0, 0, 0];

  for (let seed = 0; seed < vertices; seed++) {
    if (!Number.isNaN(x[seed])) continue;
    const fromSeed = hops(neighbours, seed);
    const part = [...fromSeed.keys()];
    /** @param {(vertex: number) => number} score */
    const hopsFromBest = (score) => {
      const distances = hops(neighbours, d3.greatest(part, score) ?? seed);
      return (/** @type {number} */ vertex) => distances.get(vertex) ?? 0;
    };
    const west = hopsFromBest((v) => fromSeed.get(v) ?? 0);
    const east = hopsFromBest(west);
    const north = hopsFromBest((v) => Math.min(west(v), east(v)));
    const south = hopsFromBest((v) => Math.min(west(v), east(v)) + north(v));
    const width = d3.max(part, west) ?? 0;
    const height = d3.max(part, north) ?? 0;
    if (left > rowWidth) [left, top] = [0, bottom];
    for (const v of part) {
      x[v] = left + (width + west(v) - east(v) + random()) / 2;
      y[v] = top + (height + north(v) - south(v) + random()) / 2;
    }
    left += width + 2;
    bottom = Math.max(bottom, top + height + 2);
  }
  return { x, y };
}

/**
 * The number of edges from a vertex to each that it reaches.
 * @param {number[][]} neighbours
 * @param {number} start
 */
function hops(neighbours, start) {
  const distances = new Map([[start, 0]]);
  // A map's iterator goes on to the entries that are added on the way, so the map is the queue.
  for (const [vertex, distance] of distances) {
    for (const next of neighbours[vertex]) {
      if (!distances.has(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}
