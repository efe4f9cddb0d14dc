// The cost and the lower bound over time.

import { byId, colour, onThemeChange } from "./dom.js";
import { counted, duration, number, roughly } from "./words.js";

const HEIGHT = 230;
const FONT = "12px system-ui, sans-serif";
/** Early gaps more than this many times the latest ones would flatten all that came after. */
const MAGNIFICATION = 4;

const frame = byId("chart");
/** @type {Chart | undefined} */
let chart;

/**
 * @param {HistoryPoint[]} history
 * @param {number} now the time spent so far, to which the last values reach
 */
export function showHistory(history, now) {
  const last = history.at(-1);
  const points =
    last && now > (last.seconds ?? 0) ? [...history, { ...last, seconds: now }] : history;
  chart ??= create();
  chart.setData([
    points.map((point) => point.seconds ?? 0),
    points.map((point) => point.cost ?? null),
    points.map((point) => point.lowerBound ?? null),
  ]);
  const since = `${duration(history[0]?.seconds ?? 0)} to ${duration(now)}`;
  frame.ariaLabel = `A chart of ${counted(history.length, "change")} of cost or bound, from ${since}`;
}

function create() {
  const axis = {
    font: FONT,
    stroke: () => colour("quiet"),
    grid: { stroke: () => colour("line"), width: 1 },
    ticks: { show: false },
  };
  const made = new uPlot(
    {
      width: frame.clientWidth,
      height: HEIGHT,
      padding: [8, 14, 0, 0],
      cursor: { y: false, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: ({ data }) => [0, data[0].at(-1) || 1] },
        y: { range: (plot) => valueRange(plot.data) },
      },
      axes: [
        { ...axis, size: 26, space: 64, values: (_, ticks) => ticks.map((s) => `${roughly(s)} s`) },
        {
          ...axis,
          values: (_, ticks) => ticks.map(number),
          size: (_, texts) => 12 + 7.5 * Math.max(2, ...(texts ?? []).map((text) => text.length)),
        },
      ],
      series: [
        { label: "At", value: (_, seconds) => (seconds === null ? "" : duration(seconds)) },
        series("Cost", "cost", []),
        series("Bound", "bound", [7, 4]),
      ],
      bands: [{ series: [1, 2], fill: () => `${colour("cost")}1c` }],
    },
    [[], [], []],
    frame,
  );
  new ResizeObserver(() => {
    if (frame.clientWidth > 0) made.setSize({ width: frame.clientWidth, height: HEIGHT });
  }).observe(frame);
  onThemeChange(() => made.redraw(false));
  return made;
}

/**
 * @param {string} label
 * @param {string} tone
 * @param {number[]} dash
 * @returns {import("uplot").Series}
 */
function series(label, tone, dash) {
  return {
    label,
    dash,
    width: 2,
    stroke: () => colour(tone),
    paths: uPlot.paths.stepped?.({ align: 1 }),
    value: (_, value) => number(value),
    points: {
      show: true,
      size: 8,
      fill: () => colour(tone),
      filter: (plot) => (plot.data[0].length > 0 ? [plot.data[0].length - 1] : []),
    },
  };
}

/**
 * Covers the values from the first point whose gap is near that of a third into the solve.
 * @param {import("uplot").AlignedData} data
 * @returns {[number, number]}
 */
function valueRange([times, costs, bounds]) {
  const gaps = Array.from(times, (_, i) => (costs[i] ?? Infinity) - (bounds[i] ?? -Infinity));
  const third = times.findLastIndex((time) => time <= times[times.length - 1] / 3);
  const usual = gaps[third] > 0 ? gaps[third] : Infinity;
  const from = Math.max(
    0,
    gaps.findIndex((gap) => gap <= MAGNIFICATION * usual),
  );
  const values = [...costs.slice(from), ...bounds.slice(from)].filter((v) => typeof v === "number");
  if (values.length === 0) return [0, 1];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = 0.1 * (high - low) || 0.05 * Math.abs(high) || 1;
  return [low - margin, high + margin];
}
