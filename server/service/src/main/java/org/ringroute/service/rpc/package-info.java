/** The gRPC side of solves and jobs: endpoints, flow control and the intake of large requests. */
@NullMarked
package org.ringroute.service.rpc;

import org.jspecify.annotations.NullMarked;
