package org.ringroute.service.translate;

import org.ringroute.v1.EdgeList;
import org.ringroute.v1.VertexPairs;

/** The checked ends of some edges: edge i leads from sources[i] to targets[i]. */
final class Pairs {
  final int[] sources;
  final int[] targets;

  private Pairs(String field, int[] sources, int[] targets) {
    Lists.checkLength(field + ".targets", targets.length, sources.length, "sources");
    this.sources = sources;
    this.targets = targets;
  }

  static Pairs of(String field, VertexPairs pairs, int size) {
    return new Pairs(
        field,
        Lists.vertices(field + ".sources", pairs.getSourcesCount(), pairs::getSources, size),
        Lists.vertices(field + ".targets", pairs.getTargetsCount(), pairs::getTargets, size));
  }

  static Pairs of(String field, EdgeList edges, int size) {
    return new Pairs(
        field,
        Lists.vertices(field + ".sources", edges.getSourcesCount(), edges::getSources, size),
        Lists.vertices(field + ".targets", edges.getTargetsCount(), edges::getTargets, size));
  }

  int count() {
    return sources.length;
  }
}
