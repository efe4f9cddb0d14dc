export { Client } from "./client.js";
export type {
  AttachedOptions,
  CallOptions,
  ClientOptions,
  JobOptions,
  SolveOptions,
} from "./client.js";
export type { ProofWriter } from "./proof.js";
export { Code, RingrouteError } from "./error.js";
export { fromPoints, type Place, type Point } from "./points.js";
export { fromEdges, fromMatrix, type Label, type Rules } from "./problem.js";
export { legs, route, type Leg } from "./route.js";
export { fromStreets, type Street, type TurnRules } from "./streets.js";
export { folded } from "./triangle.js";
export * from "./gen/ringroute/v1/event_pb.js";
export * from "./gen/ringroute/v1/job_pb.js";
export * from "./gen/ringroute/v1/problem_pb.js";
export * from "./gen/ringroute/v1/result_pb.js";
export * from "./gen/ringroute/v1/solver_pb.js";
