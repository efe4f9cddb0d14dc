package org.ringroute.solver.problem;

import org.ringroute.solver.graph.PointGraph;

/** The complete graph on points. */
record PointSource(PointGraph points) implements Source {
  @Override
  public int size() {
    return points.size();
  }

  @Override
  public boolean checkWeights(WeightLimits limits) {
    double span = points.weightSpan();
    if (Double.isNaN(span) || span > (double) limits.max()) {
      throw limits.tooLarge("the distance " + span + " that the points span");
    }
    return false;
  }

  @Override
  public Network network(boolean directed, boolean hasRequired) {
    return new TwoWayNetwork(points, (long) size() * (size() - 1) / 2, directed && hasRequired);
  }
}
