/** What all engines share: workers, limits, the incumbent, the bound and the tree. */
@NullMarked
package org.ringroute.solver.search;

import org.jspecify.annotations.NullMarked;
