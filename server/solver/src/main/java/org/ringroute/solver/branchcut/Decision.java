package org.ringroute.solver.branchcut;

import org.ringroute.solver.cut.Cut;
import org.ringroute.solver.graph.Graph;

/** One side of a branching. Every tour obeys exactly one of a decision and its opposite. */
sealed interface Decision {
  Decision opposite();

  /** Restricts a relaxation, and returns false if that plainly leaves it no better tour. */
  boolean applyTo(Relaxation relaxation, Graph graph);

  /** The tour uses an edge of the graph that is not forced, or does not. */
  record OnEdge(int u, int v, boolean used) implements Decision {
    @Override
    public Decision opposite() {
      return new OnEdge(u, v, !used);
    }

    @Override
    public boolean applyTo(Relaxation relaxation, Graph graph) {
      byte state = used ? EdgeList.IN : EdgeList.OUT;
      int column = relaxation.columns.adjacency().find(u, v);
      if (column < 0) {
        int reserved = relaxation.reserve.adjacency().find(u, v);
        relaxation.reserve.removeIf(e -> e == reserved);
        EdgeList edge = new EdgeList(relaxation.vertices);
        edge.add(u, v, graph.weight(u, v), state);
        relaxation.addColumns(edge);
        return true;
      }
      if (relaxation.columns.state[column] == EdgeList.FREE) {
        relaxation.fix(column, state);
      }
      return relaxation.columns.state[column] == state;
    }
  }

  /** The tour crosses a set's boundary twice or, as the number is even, at least four times. */
  record OnSet(Cut boundary, boolean twice) implements Decision {
    @Override
    public Decision opposite() {
      return new OnSet(boundary, !twice);
    }

    int low() {
      return twice ? 2 : 4;
    }

    int high() {
      return twice ? 2 : boundary.ceiling();
    }

    @Override
    public boolean applyTo(Relaxation relaxation, Graph graph) {
      relaxation.addCut(boundary, low(), high(), true);
      return true;
    }
  }
}
