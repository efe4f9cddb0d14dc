package org.ringroute.solver.cut;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lists light dominoes: pairs of disjoint {@link LightSets} with much weight between them.
 *
 * <p>A domino's slack is the weight between its three parts, less 3. Two dominoes whose joining
 * edges differ by a boundary can replace each other in any cut, so only the best of each such class
 * is kept. The class is a hash: edges get random keys that cancel around every node.
 */
final class Dominoes {
  /** Of two dominoes with the same slack, the one with fewer vertices makes the sparser row. */
  private static final double COST_OF_SIZE = 1e-3;

  /** The halves, as numbers of light sets. */
  int[] first = new int[256];

  int[] second = new int[256];
  double[] slack = new double[256];

  /** The vertices outside the largest part. */
  int[] weight = new int[256];

  private final HashIndex classes = new HashIndex();
  private int vertices;

  int size() {
    return classes.size();
  }

  /** Pairs the lightest {@code maxSets} sets into dominoes with a slack below the limit. */
  void collect(
      Contraction window,
      SpanningTree tree,
      LightSets sets,
      int maxSets,
      double limit,
      SplittableRandom random) {
    Support graph = window.graph;
    classes.clear();
    vertices = window.nodeOf.length;
    long[] key = edgeKeys(graph, tree, random);
    int count = Math.min(maxSets, sets.size());
    int[] order = Ranking.ascending(sets.slack, sets.size());

    // For each side of each edge, the sets so far that hold only that end, lightest first.
    int[][] holders = new int[2 * graph.x.length][4];
    int[] holderCount = new int[holders.length];
    double[] shared = new double[count];
    long[] sharedKey = new long[count];
    int[] met = new int[count + 1];
    int[] edges = new int[graph.x.length];
    int partners = count; // A domino's slack is at least half that of its two halves.
    for (int a = 0; a < count; a++) {
      int set = order[a];
      int metCount = 0;
      while (partners > 0 && sets.slack[set] + sets.slack[order[partners - 1]] >= 2 * limit) {
        partners--;
      }
      for (int i = sets.boundary.listCommon(set, set, edges) - 1; i >= 0; i--) {
        int e = edges[i];
        int side = 2 * e + (sets.nodes.get(set, graph.from[e]) ? 0 : 1);
        int[] opposite = holders[side ^ 1];
        for (int h = 0, end = holderCount[side ^ 1]; h < end; h++) {
          int b = opposite[h];
          if (b >= partners) {
            break;
          }
          met[metCount] = b;
          metCount += shared[b] == 0 ? 1 : 0;
          shared[b] += graph.x[e];
          sharedKey[b] ^= key[e];
        }
        if (holderCount[side] == holders[side].length) {
          holders[side] = Arrays.copyOf(holders[side], 2 * holderCount[side]);
        }
        holders[side][holderCount[side]++] = a;
      }
      for (int i = 0; i < metCount; i++) {
        int b = met[i];
        double pairSlack = sets.slack[set] + sets.slack[order[b]] + 1 - shared[b];
        if (pairSlack < limit && !sets.nodes.meet(set, order[b])) {
          offer(sharedKey[b], sets, set, order[b], Math.max(0, pairSlack));
        }
        shared[b] = 0;
        sharedKey[b] = 0;
      }
    }
  }

  private static long[] edgeKeys(Support graph, SpanningTree tree, SplittableRandom random) {
    long[] key = new long[graph.x.length];
    long[] around = new long[graph.size];
    for (int e = 0; e < key.length; e++) {
      if (!tree.holdsEdge[e]) {
        key[e] = random.nextLong();
        around[tree.rank[graph.from[e]]] ^= key[e];
        around[tree.rank[graph.to[e]]] ^= key[e];
      }
    }
    for (int place = graph.size - 1; place > 0; place--) {
      key[tree.parentEdge[place]] = around[place];
      around[tree.parent[place]] ^= around[place];
    }
    return key;
  }

  private void offer(long key, LightSets sets, int a, int b, double pairSlack) {
    int both = sets.weight[a] + sets.weight[b];
    int size = Math.min(both, vertices - Math.max(sets.weight[a], sets.weight[b]));
    int known = classes.size();
    int d = classes.number(key);
    if (d == first.length) {
      first = Arrays.copyOf(first, 2 * d);
      second = Arrays.copyOf(second, 2 * d);
      slack = Arrays.copyOf(slack, 2 * d);
      weight = Arrays.copyOf(weight, 2 * d);
    }
    if (d == known || pairSlack - slack[d] < COST_OF_SIZE * (weight[d] - size) / vertices) {
      first[d] = a;
      second[d] = b;
      slack[d] = pairSlack;
      weight[d] = size;
    }
  }
}
