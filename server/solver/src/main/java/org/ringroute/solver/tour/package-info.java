/** Heuristics that find tours, and the 1-tree bound that judges them on large inputs. */
@NullMarked
package org.ringroute.solver.tour;

import org.jspecify.annotations.NullMarked;
