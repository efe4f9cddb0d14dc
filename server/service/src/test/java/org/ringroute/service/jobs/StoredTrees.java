package org.ringroute.service.jobs;

import java.io.IOException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Measures the saved search of a job, which no call shows. */
public final class StoredTrees {
  private StoredTrees() {}

  /** The bytes of its subtrees. */
  public static long bytes(JobSettings settings, String id) throws IOException {
    try (Database database = Database.open(settings)) {
      return JdbcClient.create(database.connections())
          .sql("select coalesce(sum(length(body)), 0) from job_parts where job = ?")
          .param(id)
          .query(Long.class)
          .single();
    }
  }

  /**
   * The same after the job has been locked, which throws away a tree that its seal does not fit.
   */
  public static long trustedBytes(JobSettings settings, String id) throws IOException {
    try (Database database = Database.open(settings)) {
      new JobStore(database.connections()).change(id, job -> {});
    }
    return bytes(settings, id);
  }
}
