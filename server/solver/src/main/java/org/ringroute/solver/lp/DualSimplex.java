package org.ringroute.solver.lp;

/**
 * The pivots of the dual simplex method, with steepest-edge pricing (Forrest and Goldfarb).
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

  /** Past this share of non-zeros, it is faster to sweep the factors than to track them. */
  private static final double DENSE = 0.15;

  private final Model model;
  private final Factors factors = new Factors();
  private final Solves sparse = new SparseSolves(factors);
  private final Solves dense = new DenseSolves(factors);
  private final Iterate at;
  private final Iterate saved;
  private final FactoredBasis basis;
  private final RatioTest ratioTest;

  /** The leaving variable's row of the inverse. */
  private final WorkVector inverseRow;

  private final WorkVector pivotRow;
  private final WorkVector column;
  private final WorkVector scratch;

  /** The solve of the leaving row, which the weights need. */
  private final WorkVector solvedRow;

  /** A running mean of the non-zeros in a row of the inverse. */
  private double usualFill;

  private double leavingExcess;
  private long pivots;

  private enum Step {
    PIVOTED,
    NO_ENTERING,
    INACCURATE
  }

  /** A simplex with room for half as many rows and variables again as the model has now. */
  DualSimplex(Model model) {
    this.model = model;
    int variables = model.variableCount() * 3 / 2;
    int slots = model.rowCount * 3 / 2 + Factors.MAX_UPDATES;
    at = new Iterate(variables, slots);
    saved = new Iterate(variables, slots);
    basis = new FactoredBasis(model, factors, at);
    ratioTest = new RatioTest(variables);
    inverseRow = new WorkVector(slots);
    pivotRow = new WorkVector(variables);
    column = new WorkVector(slots);
    scratch = new WorkVector(slots);
    solvedRow = new WorkVector(slots);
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
    double[] ray = new double[model.rowCount];
    for (int i = 0; i < inverseRow.count; i++) {
      int slot = inverseRow.index[i];
      ray[basis.rowOfSlot(slot)] = Math.signum(leavingExcess) * inverseRow.value[slot];
    }
    return ray;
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
      Step step = pivot(slot);
      if (step == Step.NO_ENTERING && (factors.updates == 0 || !mayRefactor)) {
        return Outcome.INFEASIBLE;
      }
      if (step != Step.PIVOTED) {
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

  private Step pivot(int slot) {
    boolean above = at.value[slot] > at.upper[slot];
    double bound = above ? at.upper[slot] : at.lower[slot];
    leavingExcess = at.value[slot] - bound;
    inverseRow.clear();
    solvesFor(usualFill).solveLeaving(slot, inverseRow);
    usualFill += (inverseRow.count - usualFill) / 8;
    Solves solves = solvesFor(inverseRow.count);
    computePivotRow(solves == dense);
    int entering = ratioTest.choose(pivotRow, leavingExcess, at, model);
    if (entering == RatioTest.NONE) {
      return Step.NO_ENTERING;
    }
    column.clear();
    basis.addColumn(entering, 1, column);
    solvedRow.clear();
    for (int i = 0; i < inverseRow.count; i++) {
      solvedRow.add(inverseRow.index[i], inverseRow.value[inverseRow.index[i]]);
    }
    solves.solveEntering(column, solvedRow);
    double pivot = column.value[slot];
    double allowed = Tolerances.DRIFT * (factors.updates == 0 ? 1000 : 1) * Math.abs(pivot);
    if (!(Math.abs(pivot - pivotRow.value[entering]) <= allowed)) {
      return Step.INACCURATE;
    }
    int leaving = at.variable[slot];
    stepDuals(entering, leaving);
    flipBounds(solves);
    double length = (at.value[slot] - bound) / pivot;
    at.step(column, length);
    double enteringWeight = updateWeights(pivot);

    int newSlot = factors.update(slot, pivot);
    at.variable[newSlot] = entering;
    at.value[newSlot] = basis.boundOf(entering) + length;
    at.lower[newSlot] = model.lower[entering];
    at.upper[newSlot] = model.upper[entering];
    at.weight[newSlot] = enteringWeight;
    at.suspect(newSlot);
    at.slot[entering] = newSlot;
    at.direction[entering] = 0;
    at.direction[leaving] = (byte) (at.lower[slot] == at.upper[slot] ? 0 : above ? -1 : 1);
    at.slot[leaving] = Iterate.NONE;
    at.variable[slot] = Iterate.NONE;
    at.value[slot] = bound;
    pivots++;
    return Step.PIVOTED;
  }

  private Solves solvesFor(double fill) {
    return fill > DENSE * model.rowCount ? dense : sparse;
  }

  private void computePivotRow(boolean isDense) {
    pivotRow.clear();
    for (int i = 0; i < inverseRow.count; i++) {
      int row = basis.rowOfSlot(inverseRow.index[i]);
      double factor = inverseRow.value[inverseRow.index[i]];
      if (isDense) {
        model.rows.addTo(row, factor, pivotRow.value);
      } else {
        model.rows.addTo(row, factor, pivotRow.value, pivotRow.marks);
      }
      pivotRow.add(model.columnCount + row, factor);
    }
    if (isDense) {
      pivotRow.listAll(model.variableCount());
    } else {
      pivotRow.list();
    }
  }

  /** A reduced cost of the wrong sign counts as zero, so that the step never goes backwards. */
  private void stepDuals(int entering, int leaving) {
    double reduced = at.reducedCost[entering];
    double length = reduced * at.direction[entering] > 0 ? reduced / pivotRow.value[entering] : 0;
    for (int i = 0; i < pivotRow.count; i++) {
      int j = pivotRow.index[i];
      at.reducedCost[j] -= length * pivotRow.value[j];
    }
    at.reducedCost[entering] = 0;
    at.reducedCost[leaving] = -length;
    at.objective += length * leavingExcess;
  }

  private void flipBounds(Solves solves) {
    if (ratioTest.flips == 0) {
      return;
    }
    for (int i = 0; i < ratioTest.flips; i++) {
      int j = ratioTest.candidate[i];
      double change = at.direction[j] * (model.upper[j] - model.lower[j]);
      at.direction[j] = (byte) -at.direction[j];
      at.objective += change * at.reducedCost[j];
      basis.addColumn(j, change, scratch);
    }
    solves.solve(scratch);
    at.step(scratch, 1);
    scratch.clear();
  }

  /** Keeps each weight the squared norm of its row of the inverse; returns the entering one's. */
  private double updateWeights(double pivot) {
    double leavingWeight = inverseRow.squaredNorm();
    double inverse = 1 / pivot;
    for (int i = 0; i < column.count; i++) {
      int k = column.index[i];
      double ratio = column.value[k] * inverse;
      double weight = at.weight[k] + ratio * (ratio * leavingWeight - 2 * solvedRow.value[k]);
      at.weight[k] = weight > Tolerances.LEAST_WEIGHT ? weight : Tolerances.LEAST_WEIGHT;
    }
    return Math.max(Tolerances.LEAST_WEIGHT, leavingWeight * inverse * inverse);
  }
}
