package org.ringroute.solver.problem;

import java.util.BitSet;
import java.util.OptionalInt;

/**
 * Where a route must go.
 *
 * @param end empty for a route that returns
 * @param visits the vertices to pass, the start and the end among them
 */
record Itinerary(Shape shape, OptionalInt start, OptionalInt end, BitSet visits) {}
