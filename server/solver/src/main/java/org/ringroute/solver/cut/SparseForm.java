package org.ringroute.solver.cut;

/**
 * A cut less a multiple, the shift, of each of its vertices' degree equations. That is the same
 * constraint, and with good shifts has far fewer coefficients.
 */
public final class SparseForm {
  /** In the order of the cut's vertices. */
  final byte[] shifts;

  private final Cut cut;
  private final int offset;

  SparseForm(Cut cut, byte[] shifts) {
    this.cut = cut;
    this.shifts = shifts;
    int sum = 0;
    for (byte shift : shifts) {
      sum += shift;
    }
    offset = 2 * sum;
  }

  /** The cut that this is a form of. */
  public Cut cut() {
    return cut;
  }

  /** The cut's left-hand side less this form's. */
  public int offset() {
    return offset;
  }

  /** Turns the vertices' duals that go with this form into those that go with the cut itself. */
  public void unshift(double dual, double[] vertexDuals) {
    for (int i = 0; i < shifts.length; i++) {
      vertexDuals[cut.vertices[i]] -= dual * shifts[i];
    }
  }
}
