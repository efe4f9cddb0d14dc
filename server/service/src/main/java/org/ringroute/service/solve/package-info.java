/** Admits, queues and follows the solves of one server. */
@NullMarked
package org.ringroute.service.solve;

import org.jspecify.annotations.NullMarked;
