/** The ringroute command. */
@NullMarked
package org.ringroute.cli;

import org.jspecify.annotations.NullMarked;
