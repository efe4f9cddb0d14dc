/**
 * The solver's entry: {@link org.ringroute.solver.Solver} wires reductions and engines together.
 */
@NullMarked
package org.ringroute.solver;

import org.jspecify.annotations.NullMarked;
