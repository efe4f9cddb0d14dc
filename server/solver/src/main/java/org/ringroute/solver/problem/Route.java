package org.ringroute.solver.problem;

import java.util.Arrays;

/**
 * A route that has been checked against its problem. Leg i leaves vertex i; the last leg of a
 * closed route returns to the first vertex, and weighs 0 if there is only one and no loop to take.
 */
public final class Route {
  /** What {@link #requiredEdge} gives for a leg that was free to choose. */
  public static final int FREE = -1;

  private final int[] vertices;
  private final long[] legWeights;
  private final int[] requiredEdges;
  private final long cost;

  Route(int[] vertices, long[] legWeights, int[] requiredEdges, long cost) {
    this.vertices = vertices;
    this.legWeights = legWeights;
    this.requiredEdges = requiredEdges;
    this.cost = cost;
  }

  /** The vertices in the order of travel. A closed route does not repeat its first. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Whether a last leg leads back to the first vertex. */
  public boolean isClosed() {
    return legWeights.length == vertices.length;
  }

  /** The weight of each leg. */
  public long[] legWeights() {
    return legWeights.clone();
  }

  /** The place in {@link Problem#required} of the edge that a leg serves, or {@link #FREE}. */
  public int requiredEdge(int leg) {
    return requiredEdges[leg];
  }

  /** The sum of the legs' weights. */
  public long cost() {
    return cost;
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices) + " at cost " + cost;
  }
}
