package org.ringroute.service.jobs;

import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;

/**
 * A job as one read of the store saw it.
 *
 * @param job without its labels; its tour, if that was read, is never inside its result
 * @param revision rises with each write
 * @param epoch the claim of the replica that may save progress
 * @param lostAttempts the attempts whose server vanished
 */
record StoredJob(
    Job job, String owner, long memoryBytes, long revision, long epoch, int lostAttempts) {

  static boolean hasEnded(Job job) {
    return job.getState() == JobState.JOB_STATE_FINISHED
        || job.getState() == JobState.JOB_STATE_FAILED;
  }

  boolean hasEnded() {
    return hasEnded(job);
  }

  boolean isRunning() {
    return job.getState() == JobState.JOB_STATE_RUNNING;
  }

  /** The lost attempts, if the scheduler hands the job out now: a running one was abandoned. */
  int lostIfClaimed() {
    return lostAttempts + (isRunning() ? 1 : 0);
  }

  StoredJob with(Job changed) {
    return new StoredJob(changed, owner, memoryBytes, revision, epoch, lostAttempts);
  }

  StoredJob claimed(long newEpoch) {
    Job running =
        job.toBuilder()
            .setState(JobState.JOB_STATE_RUNNING)
            .setAttempts(job.getAttempts() + 1)
            .build();
    return new StoredJob(running, owner, memoryBytes, revision, newEpoch, lostIfClaimed());
  }
}
