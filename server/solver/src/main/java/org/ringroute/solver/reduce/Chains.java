package org.ringroute.solver.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The forced edges, which form disjoint paths and at last perhaps one cycle through every node. A
 * node without any is a chain of its own. Joining two chains takes constant time.
 */
final class Chains {
  /** An empty slot. */
  static final int NONE = -1;

  // Node v has the slots 2v and 2v + 1, which its forced edges fill in that order.
  private final int[] neighbour;
  private final long[] weight;
  private final int[] origin;

  // Kept only at the ends of a chain.
  private final int[] otherEnd;
  private final int[] length;

  private int innerCount;

  Chains(int size) {
    neighbour = new int[2 * size];
    weight = new long[2 * size];
    origin = new int[2 * size];
    otherEnd = IntStream.range(0, size).toArray();
    length = new int[size];
    Arrays.fill(neighbour, NONE);
    Arrays.fill(length, 1);
  }

  /** Forces an edge between two ends of chains, and keeps where it came from. */
  void join(int u, int v, long edgeWeight, int edgeOrigin) {
    int first = otherEnd[u];
    int last = otherEnd[v];
    int joined = length[u] + length[v];
    otherEnd[first] = last;
    otherEnd[last] = first;
    length[first] = joined;
    length[last] = joined;
    fill(u, v, edgeWeight, edgeOrigin);
    fill(v, u, edgeWeight, edgeOrigin);
  }

  private void fill(int u, int v, long edgeWeight, int edgeOrigin) {
    int slot = 2 * u + degree(u);
    neighbour[slot] = v;
    weight[slot] = edgeWeight;
    origin[slot] = edgeOrigin;
    innerCount += slot & 1;
  }

  int size() {
    return length.length;
  }

  /** The number of nodes that are not inner; 0 once the tour is closed. */
  int endCount() {
    return size() - innerCount;
  }

  /** The number of forced edges at a node. */
  int degree(int v) {
    return neighbour[2 * v] == NONE ? 0 : isInner(v) ? 2 : 1;
  }

  boolean isInner(int v) {
    return neighbour[2 * v + 1] != NONE;
  }

  boolean isForced(int u, int v) {
    return neighbour[2 * u] == v || neighbour[2 * u + 1] == v;
  }

  /** The other end of a node's first (0) or second (1) forced edge, or {@link #NONE}. */
  int neighbour(int v, int which) {
    return neighbour[2 * v + which];
  }

  /** The weight of a forced edge, which for a required one need not be the graph's. */
  long weight(int u, int v) {
    return weight[slot(u, v)];
  }

  int origin(int u, int v) {
    return origin[slot(u, v)];
  }

  private int slot(int u, int v) {
    return neighbour[2 * u] == v ? 2 * u : 2 * u + 1;
  }

  int otherEnd(int end) {
    return otherEnd[end];
  }

  /** The number of nodes in the chain that ends here. */
  int length(int end) {
    return length[end];
  }

  /** The nodes of a chain from one end to the other. */
  int[] nodesFrom(int end) {
    return follow(end, length[end]);
  }

  /** The first nodes on the way that sets out by a node's first forced edge. */
  int[] follow(int from, int count) {
    int[] nodes = new int[count];
    nodes[0] = from;
    for (int i = 1; i < count; i++) {
      int first = neighbour[2 * nodes[i - 1]];
      nodes[i] = i > 1 && first == nodes[i - 2] ? neighbour[2 * nodes[i - 1] + 1] : first;
    }
    return nodes;
  }

  /** The weight of the forced edges between consecutive nodes, from one place to another. */
  long weightAlong(int[] nodes, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += weight(nodes[i], nodes[i + 1]);
    }
    return sum;
  }
}
