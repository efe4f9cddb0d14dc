/** Shows solves in a browser, and to any HTTP client as JSON. */
@NullMarked
package org.ringroute.page;

import org.jspecify.annotations.NullMarked;
