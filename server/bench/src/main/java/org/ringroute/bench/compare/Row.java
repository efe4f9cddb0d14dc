package org.ringroute.bench.compare;

import java.util.List;

/** One instance, and each solver's attempt at it, Ringroute's first. */
record Row(String name, int vertices, List<Attempt> attempts) {
  /** The distinct optima that were proved. More than one means that a solver is wrong. */
  List<Double> optima() {
    return attempts.stream().filter(Attempt::isProved).map(Attempt::optimum).distinct().toList();
  }
}
