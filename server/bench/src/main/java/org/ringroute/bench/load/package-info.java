/** Loads a real server with many clients, some of them badly behaved. */
@NullMarked
package org.ringroute.bench.load;

import org.jspecify.annotations.NullMarked;
