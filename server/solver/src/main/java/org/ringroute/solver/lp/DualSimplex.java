package org.ringroute.solver.lp;

/**
 * The loop of the dual simplex method: which row to {@link Pivot} on, when to refactor and to stop.
 *
 * <p>Every variable has two finite bounds, so flipping makes any basis dual feasible and no first
 * phase is needed. The objective only rises, and is always a floating-point lower bound.
 */
final class DualSimplex {
  /** How many failed checks one run may answer by refactoring. */
  private static final int MAX_TROUBLES = 20;

  /** Solves slow down as updates pile up, so the basis is refactored after this many... */
  private static final int MIN_UPDATES = 30;

  /** ...once they have added this share to the factors' entries. */
  private static final double UPDATE_SHARE = 0.7;

  private final Model model;
  private final Factors factors = new Factors();
  private final Iterate at;
  private final Iterate saved;
  private final FactoredBasis basis;
  private final Pivot pivot;
  private long pivots;

  /** A simplex with room for half as many rows and variables again as the model has now. */
  DualSimplex(Model model) {
    this.model = model;
    int variables = model.variableCount() * 3 / 2;
    int slots = model.rowCount * 3 / 2 + Factors.MAX_UPDATES;
    at = new Iterate(variables, slots);
    saved = new Iterate(variables, slots);
    basis = new FactoredBasis(model, factors, at);
    pivot = new Pivot(model, factors, basis, at);
  }

  boolean fitsModel() {
    return model.variableCount() <= at.slot.length
        && model.rowCount + Factors.MAX_UPDATES <= at.variable.length;
  }

  /** Starts from the model's basis. */
  void load() {
    basis.load();
  }

  /** Returns the pivots made since the last call. */
  long takePivots() {
    long made = pivots;
    pivots = 0;
    return made;
  }

  double objective() {
    return at.objective;
  }

  double value(int variable) {
    int slot = at.slot[variable];
    return slot == Iterate.NONE ? basis.boundOf(variable) : at.value[slot];
  }

  double reducedCost(int variable) {
    return at.reducedCost[variable];
  }

  /** After {@link Outcome#INFEASIBLE}, the direction in which the duals improve without end. */
  double[] ray() {
    return pivot.ray();
  }

  /** Pivots on, and leaves the basis reached in the model. */
  Outcome solve(int pivotLimit, double cutoff) {
    Outcome outcome = run(pivotLimit, cutoff, true);
    basis.store();
    return outcome;
  }

  /** The objective reached with other bounds on a basic variable. Changes nothing for good. */
  double probe(int variable, double low, double high, int pivotLimit, double cutoff) {
    if (at.slot[variable] == Iterate.NONE) {
      return at.objective;
    }
    if (factors.updates > 0) {
      refactor();
      return probe(variable, low, high, pivotLimit, cutoff);
    }
    double oldLow = model.lower[variable];
    double oldHigh = model.upper[variable];
    int slot = at.slot[variable];
    saved.copyFrom(at, model.variableCount(), model.rowCount);
    at.lower[slot] = model.lower[variable] = low;
    at.upper[slot] = model.upper[variable] = high;
    at.suspect(slot);
    Outcome outcome = run(Math.min(pivotLimit, Factors.MAX_UPDATES), cutoff, false);
    double reached = outcome == Outcome.INFEASIBLE ? Double.POSITIVE_INFINITY : at.objective;
    model.lower[variable] = oldLow;
    model.upper[variable] = oldHigh;
    factors.rollBack();
    at.copyFrom(saved, model.variableCount(), model.rowCount);
    return reached;
  }

  private void refactor() {
    basis.store();
    basis.load();
  }

  private Outcome run(int pivotLimit, double cutoff, boolean mayRefactor) {
    int troubles = 0;
    for (int made = 0; ; made++) {
      if (mayRefactor && isRefactorDue()) {
        refactor();
      }
      if (!Double.isFinite(at.objective)) {
        return Outcome.UNSTABLE;
      }
      if (at.objective > cutoff) {
        return Outcome.CUT_OFF;
      }
      int slot = at.steepestSlot();
      if (slot == Iterate.NONE) {
        return Outcome.OPTIMAL;
      }
      if (made >= pivotLimit) {
        return Outcome.PIVOT_LIMIT;
      }
      Pivot.End end = pivot.make(slot);
      pivots += end == Pivot.End.MADE ? 1 : 0;
      if (end == Pivot.End.NO_ENTERING && (factors.updates == 0 || !mayRefactor)) {
        return Outcome.INFEASIBLE;
      }
      if (end != Pivot.End.MADE) {
        if (!mayRefactor || factors.updates == 0 || ++troubles > MAX_TROUBLES) {
          return Outcome.UNSTABLE;
        }
        refactor();
      }
    }
  }

  private boolean isRefactorDue() {
    int updates = factors.updates;
    return updates == Factors.MAX_UPDATES
        || (updates > MIN_UPDATES
            && factors.updateEntries() > UPDATE_SHARE * factors.baseEntries());
  }
}
