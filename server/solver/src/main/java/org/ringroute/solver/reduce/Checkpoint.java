package org.ringroute.solver.reduce;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets a long reduction be stopped. Loops pass it about once a vertex. */
record Checkpoint(BooleanSupplier stopped) {
  static final Checkpoint NEVER = new Checkpoint(() -> false);

  void pass() {
    if (stopped.getAsBoolean()) {
      throw new CancellationException("the reduction was stopped");
    }
  }
}
