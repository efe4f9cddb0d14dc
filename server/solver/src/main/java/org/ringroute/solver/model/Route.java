package org.ringroute.solver.model;

/**
 * A route that has been checked against its problem. Immutable, and equal to another that takes the
 * same legs from the same first vertex.
 *
 * <p>Leg i leaves vertex i. The last leg of a closed route returns to the first vertex, and weighs
 * 0 if there is only one and no loop to take.
 */
public interface Route {
  /** The vertices in the order of travel. A closed route does not repeat its first. */
  int[] vertices();

  /** Whether a last leg leads back to the first vertex. */
  boolean isClosed();

  /** The weight of each leg. */
  long[] legWeights();

  /** Whether a leg serves a required edge. If a walk repeats one, only the first pass does. */
  boolean isRequired(int leg);

  /**
   * The place of a leg's edge in the problem's list, which tells parallel edges apart; -1 if the
   * graph is no list, or the route stays where it is.
   */
  default int edge(int leg) {
    return -1;
  }

  /** Whether a leg runs from its listed edge's target to its source. */
  default boolean isReversed(int leg) {
    return false;
  }

  /** The weight of the turn onto a leg. */
  default long turnWeight(int leg) {
    return 0;
  }

  /** The sum of the legs' weights and the turns' weights. */
  long cost();
}
