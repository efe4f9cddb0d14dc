package org.ringroute.solver.tour;

/**
 * The tour that local search changes: its ring and cost, a journal that can undo exchanges, and a
 * queue of the vertices that are awake because an edge at them has changed.
 */
final class WorkingTour {
  private final Costs costs;
  private final Ring ring;

  /** The four vertices of each exchange since the last {@link #settle}. */
  private final IntList journal = new IntList();

  private final int[] queue;
  private final boolean[] awake;
  private int queueStart;
  private int queueLength;
  private long cost;
  private long settledCost;

  WorkingTour(Costs costs) {
    this.costs = costs;
    ring = Ring.ofSize(costs.size());
    queue = new int[costs.size()];
    awake = new boolean[costs.size()];
  }

  /** For queries only: changes go through {@link #exchange}. */
  Ring ring() {
    return ring;
  }

  long cost() {
    return cost;
  }

  void load(int[] order) {
    ring.load(order);
    cost = costs.of(order);
    settle();
  }

  /** As {@link Ring#exchange}; the cost follows at {@link #commit}. */
  void exchange(int a, int b, int c, int d) {
    ring.exchange(a, b, c, d);
    journal.add(a);
    journal.add(b);
    journal.add(c);
    journal.add(d);
  }

  /** Replaces the edges t1t2, t3t4 and t5t6 by t2t3, t4t5 and t6t1, which must give a tour. */
  void threeOpt(int t1, int t2, int t3, int t4, int t5, int t6) {
    boolean forward = ring.next(t1) == t2;
    if (ring.step(t4, forward) == t3) {
      exchange(t1, t2, t4, t3);
      exchange(t1, t4, t6, t5);
    } else if (ring.step(t5, forward) == t6) {
      exchange(t1, t2, t3, t4);
      exchange(t1, t3, t6, t5);
      exchange(t3, t5, t2, t4);
    } else {
      exchange(t1, t2, t6, t5);
      exchange(t2, t5, t3, t4);
    }
  }

  int mark() {
    return journal.size();
  }

  /** Takes back the exchanges since the mark, none of which was committed. */
  void undo(int mark) {
    while (journal.size() > mark) {
      int d = journal.removeLast();
      int c = journal.removeLast();
      int b = journal.removeLast();
      ring.exchange(journal.removeLast(), c, b, d);
    }
  }

  /** Books the exchanges since the mark at their change in cost, and wakes their vertices. */
  void commit(int mark, long change) {
    cost += change;
    for (int i = mark; i < journal.size(); i++) {
      wake(journal.get(i));
    }
  }

  /** Makes the present tour the one that {@link #revert} goes back to. */
  void settle() {
    journal.clear();
    settledCost = cost;
  }

  void revert() {
    undo(0);
    cost = settledCost;
  }

  void wake(int v) {
    if (!awake[v]) {
      awake[v] = true;
      queue[(queueStart + queueLength++) % queue.length] = v;
    }
  }

  boolean hasAwake() {
    return queueLength > 0;
  }

  int takeAwake() {
    int v = queue[queueStart];
    queueStart = (queueStart + 1) % queue.length;
    queueLength--;
    awake[v] = false;
    return v;
  }
}
