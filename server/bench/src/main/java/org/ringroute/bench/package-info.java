/** Measures the product. Nothing here is shipped. */
@NullMarked
package org.ringroute.bench;

import org.jspecify.annotations.NullMarked;
