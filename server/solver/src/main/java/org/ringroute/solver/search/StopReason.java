package org.ringroute.solver.search;

/** Why a run ended before it had a proof. */
public enum StopReason {
  TIME_LIMIT,
  NODE_LIMIT,
  GAP_LIMIT,
  /** The engine cannot work within the memory budget. */
  MEMORY_LIMIT,
  /** The caller asked for it. */
  STOPPED,
  /** One of the run's threads threw. */
  FAILED
}
