package org.ringroute.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ringroute.client.BadInputException;
import org.ringroute.client.internal.OverLimit;
import org.ringroute.client.read.ReadOptions;
import org.ringroute.service.solve.Limits;
import picocli.CommandLine.Option;

/** The flags that cap what a server's solves may take. */
final class LimitOptions {
  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Threads that compute at once. Default: one a core.")
  private int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-threads",
      paramLabel = "N",
      description = "Threads of one solve. Default: 16, or one a worker if that is more.")
  private @Nullable Integer maxThreads;

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description = "Solves that take turns. Default: 16, or two a worker if that is more.")
  private @Nullable Integer maxRunning;

  @Option(names = "--max-queued", paramLabel = "N", description = "Solves that wait. Default: 256.")
  private int maxQueued = 256;

  @Option(
      names = "--max-solves-per-token",
      paramLabel = "N",
      description =
          "Solves that one token may have running or waiting. Default: no limit of its own.")
  private int maxSolvesPerToken = Integer.MAX_VALUE;

  @Option(
      names = "--max-time",
      paramLabel = "SECONDS",
      description = "The longest solve or job. Default: 0, no limit.")
  private int maxSeconds;

  @Option(
      names = "--max-memory",
      paramLabel = "MIB",
      description = "Heap for all solves together. Default: two thirds of the heap.")
  private long maxMemoryMib = Limits.defaultMemoryBytes() >> 20;

  @Option(
      names = "--max-message",
      paramLabel = "MIB",
      description = "The largest request. Default: 64.")
  private int maxMessageMib = ReadOptions.DEFAULT_MAX_MESSAGE_BYTES >> 20;

  @Option(
      names = "--max-proof",
      paramLabel = "MIB",
      description = "The largest proof; past it a result comes without one. Default: 256.")
  private int maxProofMib = (int) (Limits.DEFAULT_MAX_PROOF_BYTES >> 20);

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      description = "The largest graph. Default: 1000000.")
  private int maxVertices = Limits.DEFAULT_MAX_VERTICES;

  int maxMessageBytes() {
    return (int) within("--max-message", maxMessageMib, 1, OverLimit.MOST_MIB) << 20;
  }

  Limits limits() {
    return new Limits(
        atLeast(1, "--workers", workers),
        atLeast(1, "--max-threads", maxThreads != null ? maxThreads : Math.max(16, workers)),
        atLeast(1, "--max-running", maxRunning != null ? maxRunning : Math.max(16, 2 * workers)),
        atLeast(0, "--max-queued", maxQueued),
        Duration.ofSeconds(atLeast(0, "--max-time", maxSeconds)),
        atLeast(1, "--max-vertices", maxVertices),
        within("--max-memory", maxMemoryMib, 1, Runtime.getRuntime().maxMemory() >> 20) << 20,
        atLeast(1, "--max-solves-per-token", maxSolvesPerToken),
        (long) atLeast(1, "--max-proof", maxProofMib) << 20);
  }

  static int atLeast(int least, String flag, int value) {
    if (value < least) {
      throw new BadInputException(flag + ": " + value + " is below " + least);
    }
    return value;
  }

  static long within(String flag, long value, long least, long most) {
    if (value < least || value > most) {
      throw new BadInputException(
          flag + ": " + value + " is not between " + least + " and " + most);
    }
    return value;
  }
}
