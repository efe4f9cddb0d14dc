package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.RingrouteClient;
import org.ringroute.service.EmbeddedServer;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.jobs.Jobs;
import org.ringroute.service.solve.Limits;
import org.ringroute.service.solve.MemoryAccount.Reservation;
import org.ringroute.service.solve.Solves;
import org.ringroute.v1.HistoryPoint;
import org.ringroute.v1.Job;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SubmitJobRequest;

/**
 * Hundreds of jobs on three replicas and a real PostgreSQL. Just before each kind of commit, and
 * again just after it, a replica is killed, a replica is frozen, and the database crashes.
 *
 * <p>The replicas live in this process and beat ten times as fast as usual, so that a takeover
 * takes under a second. {@link FaultTest} has real processes. Set {@code -Dseed} for other jobs and
 * faults.
 */
@Timeout(900)
class CommitFaultTest {
  private static final int LEAST_JOBS = 200;
  private static final Duration BEAT = Duration.ofMillis(100);
  private static final long FREEZE_MILLIS = 1200;

  /** Each commit is known by the method that makes it, and by what it does to subtrees. */
  private static final List<String> COMMITS =
      List.of(
          "JobStore.insert",
          "Saver.claim",
          "Saver.saveIfDue",
          "Saver.saveIfDue, keeping",
          "Saver.saveIfDue, giving",
          "Saver.saveIfDue, taking",
          "Saver.saveLast",
          "Saver.saveLast, keeping",
          "Recovery.releaseOrphans",
          "JobQueue.charge",
          "JdbcTaskRepository.createIfNotExists",
          "JdbcTaskRepository.pick",
          "JdbcTaskRepository.updateHeartbeat",
          "JdbcTaskRepository.remove");

  private enum Fault {
    KILL,
    FREEZE,
    CRASH
  }

  private record Entry(String owner, String id, SolveRequest request) {}

  private record Member(Wire wire, Solves solves, Jobs jobs) {
    void close() {
      wire.cut();
      solves.close();
      jobs.close();
    }
  }

  private final Random random = new Random(Long.getLong("seed", 14));
  private final Set<String> untried = ConcurrentHashMap.newKeySet();
  private final Set<String> surprises = ConcurrentHashMap.newKeySet();
  private final List<Member> members = new CopyOnWriteArrayList<>();
  private final AtomicBoolean troubled = new AtomicBoolean(true);
  private final ExecutorService background = Executors.newCachedThreadPool();
  private final Map<String, Job> ended = new ConcurrentHashMap<>();
  @TempDir Path folder;
  private Postgres database;

  /** The scheduler lets an error of SQL end a thread, and starts another. */
  @BeforeEach
  void letThreadsDie() {
    Awaitility.doNotCatchUncaughtExceptionsByDefault();
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (!thread.getName().startsWith("db-scheduler")) {
            surprises.add(Throwables.getStackTraceAsString(failure));
          }
        });
  }

  @AfterEach
  void restore() {
    Awaitility.reset();
  }

  @Test
  void everyAnswerIsExactAndNoJobIsLost() throws Exception {
    for (String commit : COMMITS) {
      for (Fault fault : Fault.values()) {
        untried.add(name(fault, commit, false));
        untried.add(name(fault, commit, true));
      }
    }
    Random problems = new Random(random.nextLong());
    List<Entry> entries = new ArrayList<>();
    try (Postgres postgres = new Postgres();
        EmbeddedServer attached = EmbeddedServer.start();
        RingrouteClient exact = RingrouteClient.over(attached.channel())) {
      database = postgres;
      for (int i = 0; i < 3; i++) {
        members.add(member());
      }
      troubled.set(false);

      while (entries.size() < LEAST_JOBS || !untried.isEmpty()) {
        assertThat(entries.size())
            .as("untried: %s", new TreeSet<>(untried))
            .isLessThan(5 * LEAST_JOBS);
        assertThat(surprises).isEmpty();
        // A lone job is shared; in a crowd, the owners take slices.
        int batch = problems.nextBoolean() ? 1 : 6;
        for (int i = 0; i < batch; i++) {
          entries.add(submit(entries.size(), Searches.next(problems)));
        }
        Loopback.waitUntil("the end of a batch", () -> entries.stream().allMatch(this::hasEnded));
      }
      Loopback.waitUntil("the end of the last fault", () -> troubled.compareAndSet(false, true));

      assertThat(surprises).isEmpty();
      assertThat(postgres.sql("select id from jobs")).hasSameSizeAs(entries);
      assertThat(postgres.sql("select id from job_parts")).isEmpty();
      for (Entry entry : entries) {
        Job job = ended.get(entry.id());
        Result right = exact.solve(entry.request().getProblem());
        assertThat(job.getResult().getStatus()).as(job::toString).isEqualTo(right.getStatus());
        assertThat(job.getResult().getTour().getCost()).isEqualTo(right.getTour().getCost());
        assertThat(job.getHistoryList())
            .filteredOn(HistoryPoint::hasLowerBound)
            .map(HistoryPoint::getLowerBound)
            .isSorted();
      }
    } finally {
      members.forEach(member -> background.execute(member::close));
      background.shutdown();
    }
  }

  private Member member() throws IOException {
    Wire wire = new Wire(this::atCommit);
    Solves solves = new Solves(new Limits(1, 1, 1, 0, Duration.ZERO, 1000, 64 << 20));
    JobSettings settings =
        new JobSettings(
            Files.createTempDirectory(folder, "replica"),
            wire.url(database),
            10_000,
            Duration.ofDays(1),
            1000,
            10_000,
            BEAT,
            BEAT);
    Jobs jobs = Jobs.open(settings, solves);
    jobs.prepare();
    jobs.start();
    return new Member(wire, solves, jobs);
  }

  private Entry submit(int number, SolveRequest request) {
    String owner = "token " + number % 5;
    SubmitJobRequest submission =
        SubmitJobRequest.newBuilder()
            .setProblem(request.getProblem())
            .setOptions(request.getOptions())
            .setReplicas(number % 4 == 0 ? 1 : -1)
            .setIdempotencyKey("job " + number)
            .build();
    Job job =
        onAnyMember(
            member -> {
              try (Reservation arrival = member.solves().memory().open()) {
                return member.jobs().submit(owner, submission, arrival);
              }
            });
    return new Entry(owner, job.getId(), request);
  }

  private boolean hasEnded(Entry entry) {
    if (!ended.containsKey(entry.id())) {
      Job job = onAnyMember(member -> member.jobs().get(entry.owner(), entry.id()));
      if (job.hasEndTime()) {
        ended.put(entry.id(), job);
      }
    }
    return ended.containsKey(entry.id());
  }

  private Job onAnyMember(Function<Member, Job> call) {
    while (true) {
      try {
        return call.apply(members.get(random.nextInt(members.size())));
      } catch (StatusRuntimeException refusal) {
        assertThat(refusal).hasMessageStartingWith("UNAVAILABLE");
      }
    }
  }

  private void atCommit(Wire wire, String sql, boolean done) throws IOException {
    String commit = commit(sql);
    Fault fault = Fault.values()[random.nextInt(Fault.values().length)];
    boolean alive = members.stream().anyMatch(member -> member.wire().equals(wire));
    // Only a death leads to a recovery, so there must be deaths until each of those has been hit.
    boolean provokes =
        fault == Fault.KILL
            && commit.equals("Saver.claim")
            && done
            && untried.stream().anyMatch(name -> name.endsWith("releaseOrphans"));
    if (!alive
        || !(provokes || untried.contains(name(fault, commit, done)))
        || !troubled.compareAndSet(false, true)) {
      return;
    }
    untried.remove(name(fault, commit, done));
    switch (fault) {
      case KILL -> {
        wire.cut();
        mend(() -> replace(wire));
      }
      case FREEZE -> {
        wire.freeze(FREEZE_MILLIS);
        mend(() -> {});
      }
      case CRASH -> {
        database.crash();
        mend(database::start);
        throw new IOException("the database has crashed");
      }
    }
  }

  private void replace(Wire wire) throws IOException {
    Member dead = members.stream().filter(member -> member.wire().equals(wire)).findAny().get();
    background.execute(dead::close);
    members.set(members.indexOf(dead), member());
  }

  private interface Repair {
    void run() throws IOException;
  }

  private void mend(Repair repair) {
    background.execute(
        () -> {
          try {
            repair.run();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          troubled.set(false);
        });
  }

  private static String name(Fault fault, String commit, boolean done) {
    return fault + (done ? " after " : " before ") + commit;
  }

  /** Names the commit that this thread is making. Those that only tidy up are not aimed at. */
  private String commit(String sql) {
    List<String> stack =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(
                            f -> f.getClassName().replaceAll(".*\\.", "") + "." + f.getMethodName())
                        .toList());
    String method = stack.stream().filter(COMMITS::contains).findFirst().orElse("");
    if (method.isEmpty()
        && stack.stream()
            .noneMatch(
                frame ->
                    frame.matches("Flyway\\..*|Upkeep.tend|Recovery.(sweep|releaseTurnsOf)"))) {
      surprises.add("a commit of a new kind: " + stack);
    }
    int stored = sql.split("insert into job_parts", -1).length - 1;
    if (method.equals("Saver.saveIfDue") && sql.contains("set holder")) {
      return method + ", taking";
    } else if (method.equals("Saver.saveIfDue") && stored > 1) {
      return method + ", giving";
    }
    return method + (method.startsWith("Saver.save") && stored > 0 ? ", keeping" : "");
  }
}
