/** The paper's engine: Little's branch and bound with required edges. */
@NullMarked
package org.ringroute.solver.little;

import org.jspecify.annotations.NullMarked;
