/** Inequalities that every tour satisfies, and the search for those that an LP solution breaks. */
@NullMarked
package org.ringroute.solver.cut;

import org.jspecify.annotations.NullMarked;
