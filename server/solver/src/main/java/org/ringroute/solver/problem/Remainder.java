package org.ringroute.solver.problem;

import java.util.List;
import org.ringroute.solver.graph.EdgeVisitor;

/**
 * What reduction leaves of a problem, on the caller's vertex numbers. With the same shape, start
 * and end it is a problem whose routes and costs match those of the original one to one.
 */
public interface Remainder {
  /** The vertices that are left, in rising order. */
  int[] vertices();

  /** The required edges. Each may stand for a chain, and then has the chain's weight. */
  List<Edge> required();

  /** Visits once each edge that is left and not required. On points there are about n²/2. */
  void forEachFreeEdge(EdgeVisitor visitor);

  /** The size of what is left. */
  GraphSize size();
}
