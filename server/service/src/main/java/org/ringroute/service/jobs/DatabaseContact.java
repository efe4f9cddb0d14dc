package org.ringroute.service.jobs;

import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.function.LongSupplier;

/**
 * Tells whether missed heartbeats mean a dead replica, or only that the database was away.
 *
 * <p>After an outage every heartbeat is old. A replica that revived jobs then would take them from
 * healthy runners, along with the results that those are waiting to save. So it judges nobody until
 * it has had unbroken contact for longer than the others need to reconnect and beat again.
 */
final class DatabaseContact extends AbstractSchedulerListener {
  /** The search for the dead runs at every second beat; a longer gap means that it hung. */
  private static final long LONGEST_GAP = JobScheduler.HEARTBEAT.multipliedBy(5).toNanos();

  /** The connection pool waits up to five seconds between its tries. */
  private static final long RECOVERY = JobScheduler.HEARTBEAT.multipliedBy(9).toNanos();

  private final LongSupplier nanoClock;

  @GuardedBy("this")
  private long lastSearch;

  @GuardedBy("this")
  private long steadyFrom;

  @GuardedBy("this")
  private boolean searched;

  DatabaseContact(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    steadyFrom = nanoClock.getAsLong();
  }

  synchronized void broken() {
    steadyFrom = nanoClock.getAsLong() + RECOVERY;
  }

  synchronized boolean isSteady() {
    return !hasHung() && nanoClock.getAsLong() - steadyFrom >= 0;
  }

  @Override
  public synchronized void onSchedulerEvent(SchedulerEventType type) {
    if (type == SchedulerEventType.UNEXPECTED_ERROR || hasHung()) {
      broken();
    }
    if (type == SchedulerEventType.RAN_DETECT_DEAD) {
      searched = true;
      lastSearch = nanoClock.getAsLong();
    }
  }

  @GuardedBy("this")
  private boolean hasHung() {
    return searched && nanoClock.getAsLong() - lastSearch > LONGEST_GAP;
  }
}
