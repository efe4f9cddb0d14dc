/** Turns requests into the solver's types, and its answers into checked messages. */
@NullMarked
package org.ringroute.service.translate;

import org.jspecify.annotations.NullMarked;
