/** JMH benchmarks of the solver's inner loops. */
@NullMarked
package org.ringroute.bench.micro;

import org.jspecify.annotations.NullMarked;
