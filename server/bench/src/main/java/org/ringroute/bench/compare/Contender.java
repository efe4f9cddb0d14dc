package org.ringroute.bench.compare;

import java.io.IOException;

/** An exact solver in the comparison. */
interface Contender {
  String name();

  /** Tries to prove the optimum within a limit in seconds of wall time. */
  Attempt solve(Sample sample, double limit) throws IOException, InterruptedException;
}
