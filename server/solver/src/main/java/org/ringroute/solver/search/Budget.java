package org.ringroute.solver.search;

/**
 * What one solve may spend.
 *
 * @param nanos wall time from the start of the run; {@link Long#MAX_VALUE} for no limit
 * @param nodes tree nodes; {@link Long#MAX_VALUE} for no limit
 * @param gap stop once (cost - bound) / |cost| is at most this; 0 asks for a proof
 * @param threads how many threads work on the solve, at least 1
 * @param memoryBytes what the search may store: half for open nodes, half for the engine's own use
 */
public record Budget(long nanos, long nodes, double gap, int threads, long memoryBytes) {
  /** No limit but a quarter of the heap. */
  public static Budget unlimited(int threads) {
    long memory = Runtime.getRuntime().maxMemory() / 4;
    return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, 0, threads, memory);
  }
}
