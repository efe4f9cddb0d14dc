import { Metric, type Problem } from "./gen/ringroute/v1/problem_pb.js";
import { finish, numeric, refuse, type Label, type Rules } from "./problem.js";

/** With Metric.GREAT_CIRCLE, x is the longitude and y the latitude, which a Place has by name. */
export interface Point {
  label?: Label;
  x: number;
  y: number;
  z?: number;
}

/** A point on the Earth, in degrees. */
export interface Place {
  label?: Label;
  lat: number;
  lon: number;
}

/** A problem on points, by default along straight lines, or on places, in great-circle metres. */
export function fromPoints(
  points: readonly Point[] | readonly Place[],
  { metric, ...rules }: Rules & { metric?: Metric } = {},
): Problem {
  if (typeof metric === "string") {
    refuse(`metric is "${String(metric)}", not a value of Metric, such as Metric.GREAT_CIRCLE`);
  }
  const value = arePlaces(points) ? onEarth(points, metric) : inSpace(points, metric);
  const labels = points.map((point, index) => point.label ?? index);
  return finish({ case: "points", value }, labels, rules);
}

/** A point that has an x stays a point, whatever else it carries. */
function arePlaces(points: readonly Point[] | readonly Place[]): points is readonly Place[] {
  const [first] = points;
  return first !== undefined && !("x" in first) && ("lat" in first || "lon" in first);
}

function onEarth(places: readonly Place[], metric = Metric.GREAT_CIRCLE) {
  if (metric !== Metric.GREAT_CIRCLE) {
    refuse(`lat and lon are for Metric.GREAT_CIRCLE; give x and y for Metric.${Metric[metric]}`);
  }
  return { metric, x: coordinates(places, "lon"), y: coordinates(places, "lat") };
}

function inSpace(points: readonly Point[], metric = Metric.EUCLIDEAN) {
  const z = points.some((point) => point.z) ? points.map((point) => point.z ?? 0) : [];
  return { metric, x: coordinates(points, "x"), y: coordinates(points, "y"), z };
}

function coordinates<P>(points: readonly P[], name: keyof P & string): number[] {
  return points.map((point, index) => numeric(point[name], `${name} of point ${index}`));
}
