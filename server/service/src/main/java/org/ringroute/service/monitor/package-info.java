/** What operators see: metrics, logs and the HTTP port. */
@NullMarked
package org.ringroute.service.monitor;

import org.jspecify.annotations.NullMarked;
