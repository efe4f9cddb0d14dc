package org.ringroute.service.solve;

import java.time.Duration;

/**
 * What a server's solves may take, each and together.
 *
 * @param workers threads that compute at once, shared by all running solves
 * @param maxThreads the most of them for one solve
 * @param maxRunning solves that take turns on the workers; later ones queue
 * @param maxQueued solves that may wait; later ones are refused
 * @param maxTime the longest solve; zero for no limit
 * @param maxVertices the largest graph
 * @param memoryBytes the heap for all solves and for requests on their way in. One half is promised
 *     to problems by their size, and the other is split evenly between the search trees.
 * @param maxSolvesPerOwner the running and queued solves of one token, apart from its jobs
 * @param maxProofBytes the largest proof; there is room on disk for one of each running solve
 */
public record Limits(
    int workers,
    int maxThreads,
    int maxRunning,
    int maxQueued,
    Duration maxTime,
    int maxVertices,
    long memoryBytes,
    int maxSolvesPerOwner,
    long maxProofBytes) {

  /** The default of {@link #maxVertices}. */
  public static final int DEFAULT_MAX_VERTICES = 1_000_000;

  /** The default of {@link #maxProofBytes}. */
  public static final long DEFAULT_MAX_PROOF_BYTES = 256 << 20;

  /** Limits under which one token may take all that there is. */
  public Limits(
      int workers,
      int maxThreads,
      int maxRunning,
      int maxQueued,
      Duration maxTime,
      int maxVertices,
      long memoryBytes) {
    this(
        workers,
        maxThreads,
        maxRunning,
        maxQueued,
        maxTime,
        maxVertices,
        memoryBytes,
        Integer.MAX_VALUE,
        DEFAULT_MAX_PROOF_BYTES);
  }

  /** Two thirds of the heap: the parallel collector keeps the other third for young objects. */
  public static long defaultMemoryBytes() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /**
   * Limits for a process that solves for one user, one problem at a time. Only memory caps a graph.
   */
  public static Limits forOneUser(int workers) {
    return new Limits(
        workers,
        Math.max(256, workers),
        1,
        1000,
        Duration.ZERO,
        Integer.MAX_VALUE,
        defaultMemoryBytes(),
        Integer.MAX_VALUE,
        Long.MAX_VALUE);
  }

  long proofRoomBytes() {
    return maxProofBytes > Long.MAX_VALUE / maxRunning
        ? Long.MAX_VALUE
        : maxProofBytes * maxRunning;
  }

  long problemMemoryBytes() {
    return memoryBytes / 2;
  }

  long searchMemoryBytes() {
    return memoryBytes / 2 / maxRunning;
  }
}
