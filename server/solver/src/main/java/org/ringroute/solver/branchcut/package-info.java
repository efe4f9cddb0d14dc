/** The fast engine: an LP relaxation guides the search, and integer arithmetic decides it. */
@NullMarked
package org.ringroute.solver.branchcut;

import org.jspecify.annotations.NullMarked;
