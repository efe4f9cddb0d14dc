/** Serves the solver over gRPC, on a socket or inside the caller's process. */
@NullMarked
package org.ringroute.service;

import org.jspecify.annotations.NullMarked;
