/** Calls a Ringroute server, and names what it answers. */
@NullMarked
package org.ringroute.client;

import org.jspecify.annotations.NullMarked;
