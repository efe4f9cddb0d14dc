/** A sparse dual simplex for boxed variables. It knows nothing of graphs, and proves nothing. */
@NullMarked
package org.ringroute.solver.lp;

import org.jspecify.annotations.NullMarked;
