package org.ringroute.service.jobs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The SQL of what waits: queued jobs, jobs that want more replicas, and what tokens have had. */
final class JobQueue {
  /**
   * A job that a replica could take.
   *
   * @param turns the replicas that work on it now
   * @param used the time that its owner has had lately
   */
  record Candidate(
      String id, String owner, long memoryBytes, int lostAttempts, int turns, double used) {}

  /** After this many slices, use has faded to nothing. */
  private static final int FORGOTTEN = 30;

  private final JdbcClient sql;
  private final double sliceMillis;

  JobQueue(DataSource connections, Duration slice) {
    sql = JdbcClient.create(connections);
    sliceMillis = (double) Math.max(1, slice.toMillis());
  }

  /** The oldest queued job of each owner, among those within the limits and not avoided. */
  List<Candidate> heads(long mostBytes, int mostLost, Collection<String> avoided) {
    long now = System.currentTimeMillis();
    return sql.sql(
            """
            select j.id, j.owner, j.memory_bytes, j.lost_attempts, 0 as turns, o.used, o.used_at
            from (select distinct owner from jobs where state = 'JOB_STATE_QUEUED') waiting
            join jobs j on j.id = (
              select id from jobs where state = 'JOB_STATE_QUEUED' and owner = waiting.owner
                and memory_bytes <= :bytes and lost_attempts <= :lost and id not in (:avoided)
              order by id limit 1)
            left join job_owners o on o.owner = j.owner
            """)
        .param("bytes", mostBytes)
        .param("lost", mostLost)
        .param("avoided", neverEmpty(avoided))
        .query((row, index) -> candidate(row, fadedUse(row, now)))
        .list();
  }

  /** The running job with the fewest replicas, among those that may have more. */
  Optional<Candidate> shortOfReplicas(int mostLost, Collection<String> avoided) {
    return sql.sql(
            """
            select id, owner, memory_bytes, lost_attempts, turns from (
              select id, owner, memory_bytes, lost_attempts, replicas,
                (select count(*) from job_turns where job = jobs.id) as turns
              from jobs where state = 'JOB_STATE_RUNNING' and replicas > 1
                and lost_attempts <= :lost and id not in (:avoided)) shared
            where turns < replicas order by turns, id limit 1
            """)
        .param("lost", mostLost)
        .param("avoided", neverEmpty(avoided))
        .query((row, index) -> candidate(row, 0))
        .optional();
  }

  /** The number of running jobs of each owner that has any. */
  Map<String, Long> running() {
    return counts("where state = 'JOB_STATE_RUNNING'");
  }

  long length() {
    return number("select count(*) from jobs where state = 'JOB_STATE_QUEUED'");
  }

  /** About where a queued job stands, from 1, if owners take turns. */
  int position(StoredJob stored) {
    Map<String, Long> older =
        counts("where state = 'JOB_STATE_QUEUED' and id < ?", stored.job().getId());
    long round = older.getOrDefault(stored.owner(), 0L) + 1;
    return 1 + (int) older.values().stream().mapToLong(count -> Math.min(count, round)).sum();
  }

  /** The subtrees that no replica is searching, of running jobs that may have more replicas. */
  long waitingSubtrees() {
    return number(
        """
        select coalesce(sum(case when holder is null then subtrees else subtrees - 1 end), 0)
        from job_parts join jobs on jobs.id = job_parts.job
        where state = 'JOB_STATE_RUNNING'
          and replicas > (select count(*) from job_turns where job = jobs.id)
        """);
  }

  /** Adds to what an owner has had. That fades by a factor of e in each slice. */
  void charge(String owner, Duration time) {
    sql.sql(
            """
            insert into job_owners (owner, used, used_at) values (:owner, :millis, :now)
            on conflict (owner) do update set used_at = :now, used = :millis +
              case when abs(:now - job_owners.used_at) > :forgotten * :slice then 0
              else job_owners.used * exp(-abs(:now - job_owners.used_at) / :slice) end
            """)
        .param("owner", owner)
        .param("millis", time.toNanos() / 1e6)
        .param("now", System.currentTimeMillis())
        .param("forgotten", FORGOTTEN)
        .param("slice", sliceMillis)
        .update();
  }

  private static Candidate candidate(ResultSet row, double used) throws SQLException {
    return new Candidate(
        row.getString("id"),
        row.getString("owner"),
        row.getLong("memory_bytes"),
        row.getInt("lost_attempts"),
        row.getInt("turns"),
        used);
  }

  private double fadedUse(ResultSet row, long now) throws SQLException {
    return row.getDouble("used") * Math.exp(-Math.abs(now - row.getLong("used_at")) / sliceMillis);
  }

  private Map<String, Long> counts(String condition, Object... parameters) {
    return sql
        .sql("select owner, count(*) from jobs " + condition + " group by owner")
        .params(parameters)
        .query((row, index) -> Map.entry(row.getString(1), row.getLong(2)))
        .list()
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private long number(String query) {
    return sql.sql(query).query((row, index) -> row.getLong(1)).single();
  }

  /** SQL has no empty list. */
  private static List<String> neverEmpty(Collection<String> ids) {
    List<String> list = new ArrayList<>(ids);
    list.add("");
    return list;
  }
}
