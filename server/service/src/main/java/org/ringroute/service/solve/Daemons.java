package org.ringroute.service.solve;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;

/** Named threads that do not keep the process alive. */
public final class Daemons {
  private Daemons() {}

  /** Makes threads called ringroute-NAME. */
  public static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, "ringroute-".concat(name));
      thread.setDaemon(true);
      return thread;
    };
  }

  /** A timer that forgets a cancelled task at once, and ignores new ones after its shutdown. */
  public static ScheduledExecutorService timer(String name, int threads) {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            threads, named(name), new ThreadPoolExecutor.DiscardPolicy());
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }
}
