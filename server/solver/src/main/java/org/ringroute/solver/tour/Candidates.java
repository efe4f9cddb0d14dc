package org.ringroute.solver.tour;

import java.util.SplittableRandom;
import org.ringroute.solver.graph.Neighbours;

/** The edges that a move may add, in flat arrays, by rising cost at each vertex. None is forced. */
final class Candidates {
  /** The edges at v are the entries from first[v] up to first[v + 1]. */
  final int[] first;

  final int[] target;
  final long[] cost;

  Candidates(Costs costs, Neighbours neighbours) {
    this(costs, neighbours, new int[0], new int[0]);
  }

  /** The neighbours, and at both ends those edges from[e] to to[e] that a move may add. */
  Candidates(Costs costs, Neighbours neighbours, int[] from, int[] to) {
    int size = costs.size();
    int[] room = new int[size + 1];
    for (int e = 0; e < from.length; e++) {
      room[from[e] + 1]++;
      room[to[e] + 1]++;
    }
    for (int v = 0; v < size; v++) {
      room[v + 1] += room[v] + neighbours.of(v).length;
    }
    target = new int[room[size]];
    cost = new long[room[size]];
    int[] end = room.clone();
    for (int v = 0; v < size; v++) {
      for (int i = 0; i < neighbours.of(v).length; i++) {
        int u = neighbours.of(v)[i];
        end[v] = insert(room[v], end[v], u, costs.shifted(u, v, neighbours.weights(v)[i]));
      }
    }
    for (int e = 0; e < from.length; e++) {
      int u = from[e];
      int v = to[e];
      if (!costs.forced(u, v) && !costs.missing(u, v)) {
        end[u] = insert(room[u], end[u], v, costs.of(u, v));
        end[v] = insert(room[v], end[v], u, costs.of(u, v));
      }
    }
    first = new int[size + 1];
    for (int v = 0; v < size; v++) {
      int length = end[v] - room[v];
      System.arraycopy(target, room[v], target, first[v], length);
      System.arraycopy(cost, room[v], cost, first[v], length);
      first[v + 1] = first[v] + length;
    }
  }

  /** Adds an edge to the list between two indexes, unless it is there; returns the new end. */
  private int insert(int start, int end, int v, long weight) {
    for (int i = start; i < end; i++) {
      if (target[i] == v) {
        return end;
      }
    }
    int at = end;
    for (; at > start && cost[at - 1] > weight; at--) {
      target[at] = target[at - 1];
      cost[at] = cost[at - 1];
    }
    target[at] = v;
    cost[at] = weight;
    return end + 1;
  }

  /** A random candidate of v, or v itself if it has none. */
  int any(int v, SplittableRandom random) {
    return first[v] == first[v + 1] ? v : target[random.nextInt(first[v], first[v + 1])];
  }
}
