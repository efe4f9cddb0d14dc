package org.ringroute.solver.problem;

import java.util.function.IntFunction;

/** An edge named by its ends or, if one of them is {@link #OUTSIDE}, the start or end of a path. */
public record Link(int from, int to, boolean directed) {
  /** Where a path comes from and goes to. */
  public static final int OUTSIDE = -1;

  /** Whether both ends are vertices. */
  public boolean isEdge() {
    return from != OUTSIDE && to != OUTSIDE;
  }

  /** The link in words. */
  public String describe(IntFunction<String> labels) {
    if (isEdge()) {
      return labels.apply(from) + (directed ? " -> " : " - ") + labels.apply(to);
    }
    String vertex = labels.apply(from == OUTSIDE ? to : from);
    return (directed && from == OUTSIDE ? "a start at " : "an end at ") + vertex;
  }
}
