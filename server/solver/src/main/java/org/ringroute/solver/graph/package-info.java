/** Weighted graphs, their geometry and their neighbour lists. */
@NullMarked
package org.ringroute.solver.graph;

import org.jspecify.annotations.NullMarked;
