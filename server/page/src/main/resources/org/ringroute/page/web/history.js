// Extends the history that a stream began with by the progress that follows it.

const MOST_POINTS = 1000;

/**
 * @param {HistoryPoint[]} history
 * @param {Solve} solve
 * @returns {HistoryPoint[]} with one more point if the cost or the bound has moved
 */
export function extended(history, { seconds, progress }) {
  const { cost, lowerBound } = progress ?? {};
  const last = history.at(-1) ?? {};
  if (cost === last.cost && lowerBound === last.lowerBound) return history;
  const kept = history.length < MOST_POINTS ? history : history.filter((_, i) => i % 2 === 0);
  return [...kept, { seconds, cost, lowerBound }];
}
