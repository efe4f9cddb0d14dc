import { create, type MessageInitShape } from "@bufbuild/protobuf";
import { Code, RingrouteError } from "./error.js";
import { ProblemSchema, Shape, type Problem } from "./gen/ringroute/v1/problem_pb.js";

/** Names a vertex. A number stands for its text. */
export type Label = string | number;

/** What a route must be like, in labels. */
export interface Rules {
  required?: readonly (readonly [Label, Label])[];
  directed?: boolean;
  shape?: "cycle" | "path" | "walk";
  start?: Label;
  end?: Label;
  /** What a walk must visit besides its required edges. Default: all. */
  visit?: readonly Label[] | "all" | "none";
}

const SHAPES = { cycle: Shape.CYCLE, path: Shape.PATH, walk: Shape.WALK };

/** A problem on a graph that has only these edges. */
export function fromEdges(
  edges: readonly (readonly [from: Label, to: Label, weight: number])[],
  rules: Rules = {},
): Problem {
  const labels = [...new Set(edges.flatMap(([from, to]) => [String(from), String(to)]))];
  const weights = edges.map((edge, index) => numeric(edge[2], `the weight of edge ${index}`));
  const value = { ...pairs(edges, finder(labels)), weights };
  return finish({ case: "edges", value }, labels, rules);
}

/** A problem on a square matrix, in which null and Infinity mean no edge. */
export function fromMatrix(
  rows: readonly (readonly (number | null)[])[],
  { labels = [...rows.keys()], ...rules }: Rules & { labels?: readonly Label[] } = {},
): Problem {
  const weights = rows.flatMap((row, number) => {
    if (row.length !== rows.length) {
      refuse(`row ${number} has ${row.length} weights, but there are ${rows.length} rows`);
    }
    return Array.from(row, (weight) => numeric(weight ?? Infinity, `a weight in row ${number}`));
  });
  return finish({ case: "matrix", value: { size: rows.length, weights } }, labels, rules);
}

export function finish(
  graph: MessageInitShape<typeof ProblemSchema>["graph"],
  names: readonly Label[],
  { required = [], directed, shape = "cycle", start, end, visit, ...unknown }: Rules,
): Problem {
  for (const key of Object.keys(unknown)) {
    refuse(`no rule is named "${key}"`);
  }
  // In plain JavaScript, "false" would be sent as true.
  if (typeof directed === "string") refuse(`directed is "${String(directed)}", not a boolean`);
  const labels = list(names, "labels").map(String);
  const vertex = finder(labels);
  return create(ProblemSchema, {
    graph,
    labels,
    directed,
    required: pairs(
      list(required, "required").map((pair, index) => list(pair, `required edge ${index}`)),
      vertex,
    ),
    shape: SHAPES[shape] ?? refuse(`shape is "${shape}", but must be cycle, path or walk`),
    start: start === undefined ? undefined : vertex(start),
    end: end === undefined ? undefined : vertex(end),
    visit: visited(visit, vertex),
  });
}

function visited(visit: Rules["visit"], vertex: (label: Label) => number) {
  if (visit === "all") return undefined;
  if (visit === "none") return { vertices: [] };
  if (typeof visit === "string") {
    refuse(`visit is "${String(visit)}", but must be all, none or an array of labels`);
  }
  return visit && { vertices: visit.map(vertex) };
}

/** In plain JavaScript, the pair "12" would be taken as an edge from 1 to 2. */
function list<T extends readonly unknown[]>(value: T, what: string): T {
  return typeof value === "object" ? value : refuse(`${what} is "${String(value)}", not an array`);
}

function pairs(
  edges: readonly (readonly [Label, Label, ...unknown[]])[],
  vertex: (label: Label) => number,
) {
  return {
    sources: edges.map(([from]) => vertex(from)),
    targets: edges.map(([, to]) => vertex(to)),
  };
}

export function finder(labels: readonly string[]): (label: Label) => number {
  const index = new Map(labels.map((label, vertex) => [label, vertex]));
  return (label) => index.get(String(label)) ?? refuse(`no vertex is named "${label}"`);
}

/** In plain JavaScript, null or "" could come this far, and would be sent as 0. */
export function numeric(value: unknown, what: string): number {
  return typeof value === "number" ? value : refuse(`${what} is "${String(value)}", not a number`);
}

export function refuse(message: string): never {
  throw new RingrouteError(Code.INVALID_ARGUMENT, message);
}
