import type { Problem } from "./gen/ringroute/v1/problem_pb.js";

/**
 * The problem as it is sent: of a symmetric matrix, only what is above the diagonal. The server
 * ignores the diagonal, so both forms have the same answer. NaN equals nothing, and so is sent.
 * A proof names the problem in this form.
 */
export function folded(problem: Problem): Problem {
  if (problem.graph?.case !== "matrix" || problem.directed) return problem;
  const matrix = problem.graph.value;
  const { size, weights } = matrix;
  if (weights.length !== size * size) return problem;
  const triangle = [];
  for (let row = 0; row < size; row++) {
    for (let column = row + 1; column < size; column++) {
      const weight = weights[row * size + column] ?? NaN;
      if (weight !== weights[column * size + row]) return problem;
      triangle.push(weight);
    }
  }
  return { ...problem, graph: { case: "matrix", value: { ...matrix, weights: triangle } } };
}
