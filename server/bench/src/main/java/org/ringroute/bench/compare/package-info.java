/** Runs a folder of instances on Ringroute and on other exact solvers. */
@NullMarked
package org.ringroute.bench.compare;

import org.jspecify.annotations.NullMarked;
