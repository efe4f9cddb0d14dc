/** Decides who may call: TLS, bearer tokens, and where the server may listen. */
@NullMarked
package org.ringroute.service.access;

import org.jspecify.annotations.NullMarked;
