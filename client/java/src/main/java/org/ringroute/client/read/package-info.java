/** Reads problems, tours and lists of edges from the files that people have. */
@NullMarked
package org.ringroute.client.read;

import org.jspecify.annotations.NullMarked;
