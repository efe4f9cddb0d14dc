package org.ringroute.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command finish its output after Ctrl-C or SIGTERM.
 *
 * <p>Either signal starts the JVM's shutdown, which ends when its hooks do. While a command holds
 * one of these, the hook stops the work and then waits for the main thread to call {@link #exit}.
 */
final class Interruption implements AutoCloseable {
  private static final long GRACE_SECONDS = 20;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

  private final Thread hook = new Thread(this::interrupt, "interruption");
  private volatile @Nullable Runnable stop;
  private volatile boolean happened;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Ends the process, whether or not a signal has begun to. */
  static void exit(int code) {
    EXIT_CODE.complete(code);
    System.exit(code);
  }

  /** Sets what a signal stops. With null, a signal ends the process at once. */
  void onSignal(@Nullable Runnable stop) {
    this.stop = stop;
  }

  boolean happened() {
    return happened;
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      happened = true;
    }
  }

  private void interrupt() {
    happened = true;
    Runnable work = stop;
    if (work != null) {
      work.run();
      int code =
          EXIT_CODE.completeOnTimeout(Exit.FAILURE.code(), GRACE_SECONDS, TimeUnit.SECONDS).join();
      Runtime.getRuntime().halt(code);
    }
  }
}
