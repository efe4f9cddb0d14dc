/** Problems, routes and the reasons why there is no route, all in the caller's terms. */
@NullMarked
package org.ringroute.solver.problem;

import org.jspecify.annotations.NullMarked;
