package org.ringroute.service.jobs;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where jobs are kept, and for how long.
 *
 * @param dataDir the folder of the SQLite database, unless there is a {@code database}
 * @param database the JDBC URL of a PostgreSQL database, which may hold a password
 * @param maxJobs the most jobs stored, ended ones included
 * @param retention how long a job is kept after its end
 * @param maxLostAttempts a job fails once this many servers have vanished while they ran it
 */
public record JobSettings(
    Path dataDir, @Nullable String database, int maxJobs, Duration retention, int maxLostAttempts) {

  /** Leaves out the URL, for the sake of its password. */
  @Override
  public String toString() {
    return database == null ? "SQLite in " + dataDir : "PostgreSQL";
  }
}
