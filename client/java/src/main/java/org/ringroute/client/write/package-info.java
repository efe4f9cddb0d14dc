/** Writes results as JSON, tables, tours, maps and drawings. */
@NullMarked
package org.ringroute.client.write;

import org.jspecify.annotations.NullMarked;
