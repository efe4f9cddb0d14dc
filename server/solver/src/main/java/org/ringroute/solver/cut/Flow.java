package org.ringroute.solver.cut;

/**
 * Small flows in an undirected graph, by shortest augmenting paths. A search touches only the nodes
 * near its source, so many flows in a large graph are cheap.
 */
final class Flow {
  /** Paths with this much room are tried first, since they reach a limit in fewer steps. */
  private static final double WIDE = 0.1;

  /** After a flow that fell short of its limit, the source's side of a minimum cut. */
  final int[] reached;

  int reachedCount;

  private final Support graph;
  private final double[] capacity;

  /** Positive from an edge's first end to its second. */
  private final double[] flow;

  private final int[] used;
  private final boolean[] isUsed;
  private final int[] cameBy;
  private final int[] seenIn;
  private int usedCount;
  private int search;

  Flow(Support graph, double[] capacity) {
    this.graph = graph;
    this.capacity = capacity;
    flow = new double[capacity.length];
    used = new int[capacity.length];
    isUsed = new boolean[capacity.length];
    reached = new int[graph.size];
    cameBy = new int[graph.size];
    seenIn = new int[graph.size];
  }

  /** Sends flow from the source to the sinks until it is maximal or reaches the limit. */
  double send(int source, boolean[] isSink, double limit) {
    for (; usedCount > 0; usedCount--) {
      flow[used[usedCount - 1]] = 0;
      isUsed[used[usedCount - 1]] = false;
    }
    return sendMore(source, isSink, limit);
  }

  /** Like {@link #send}, on top of the flow so far, all of whose sources must now be sinks. */
  double sendMore(int source, boolean[] isSink, double limit) {
    double total = 0;
    boolean wide = Double.isFinite(limit);
    while (total < limit) {
      int sink = wide ? findPath(source, isSink, Math.min(WIDE, limit - total)) : -1;
      wide = sink >= 0;
      sink = wide ? sink : findPath(source, isSink, Support.EPSILON);
      if (sink < 0) {
        break;
      }
      total += augment(source, sink);
    }
    return total;
  }

  boolean wasReached(int node) {
    return seenIn[node] == search;
  }

  private double room(int edge, int tail) {
    return capacity[edge] - (graph.from[edge] == tail ? flow[edge] : -flow[edge]);
  }

  private int findPath(int source, boolean[] isSink, double leastRoom) {
    Adjacency edges = graph.adjacency;
    seenIn[source] = ++search;
    reached[0] = source;
    reachedCount = 1;
    for (int next = 0; next < reachedCount; next++) {
      int u = reached[next];
      for (int p = edges.start[u], end = edges.start[u + 1]; p < end; p++) {
        int v = edges.other[p];
        if (seenIn[v] != search && room(edges.edge[p], u) >= leastRoom) {
          seenIn[v] = search;
          cameBy[v] = edges.edge[p];
          if (isSink[v]) {
            return v;
          }
          reached[reachedCount++] = v;
        }
      }
    }
    return -1;
  }

  private int before(int v) {
    return graph.from[cameBy[v]] ^ graph.to[cameBy[v]] ^ v;
  }

  private double augment(int source, int sink) {
    double amount = Double.POSITIVE_INFINITY;
    for (int v = sink; v != source; v = before(v)) {
      amount = Math.min(amount, room(cameBy[v], before(v)));
    }
    for (int v = sink; v != source; v = before(v)) {
      int edge = cameBy[v];
      flow[edge] += graph.to[edge] == v ? amount : -amount;
      if (!isUsed[edge]) {
        isUsed[edge] = true;
        used[usedCount++] = edge;
      }
    }
    return amount;
  }
}
