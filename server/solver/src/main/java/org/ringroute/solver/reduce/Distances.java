package org.ringroute.solver.reduce;

import java.util.Arrays;
import org.ringroute.solver.graph.Graph;
import org.ringroute.solver.problem.InvalidProblemException;
import org.ringroute.solver.problem.Network;

/** The length of a shortest path between every two of some vertices, the places. */
final class Distances {
  private static final int NO_PLACE = -1;
  private static final long MIB = 1 << 20;

  private final int[] placeOf;
  private final long[][] table;

  Distances(Network network, int[] places, Checkpoint checkpoint) {
    placeOf = new int[network.size()];
    Arrays.fill(placeOf, NO_PLACE);
    for (int i = 0; i < places.length; i++) {
      placeOf[places[i]] = i;
    }
    table = new long[places.length][];
    ShortestPaths paths = new ShortestPaths(network);
    for (int i = 0; i < places.length; i++) {
      int[] unsettled = {places.length};
      paths.search(places[i], v -> placeOf[v] != NO_PLACE && --unsettled[0] == 0, checkpoint);
      table[i] = Arrays.stream(places).mapToLong(paths::distance).toArray();
    }
  }

  static void checkMemory(int places, long budgetBytes) {
    long bytes = (long) places * places * Long.BYTES;
    if (bytes > budgetBytes) {
      throw new InvalidProblemException(
          InvalidProblemException.Part.VISIT,
          ("a walk that must pass %s vertices needs %s MiB for their distances, and the memory"
                  + " budget allows %s vertices; visit fewer")
              .formatted(
                  places,
                  (bytes + MIB - 1) / MIB,
                  (long) Math.sqrt((double) budgetBytes / Long.BYTES)));
    }
  }

  /** The distance between two places, or {@link Graph#NO_EDGE} if no way leads there. */
  long between(int from, int to) {
    return from == Stops.ANYWHERE || to == Stops.ANYWHERE ? 0 : table[placeOf[from]][placeOf[to]];
  }
}
