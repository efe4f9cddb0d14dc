package org.ringroute.service.jobs;

import static org.ringroute.service.jobs.Outages.patiently;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringroute.service.jobs.JobQueue.Candidate;
import org.ringroute.service.solve.Ids;
import org.ringroute.service.solve.LiveSolve;
import org.ringroute.service.solve.MemoryAccount.Reservation;
import org.ringroute.service.solve.ProofSpool;
import org.ringroute.service.solve.SolveState;
import org.ringroute.service.solve.Solves;
import org.ringroute.service.solve.StoredWork;
import org.ringroute.service.solve.UnfitException;
import org.ringroute.v1.Job;
import org.ringroute.v1.JobState;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * One replica's work on one job: it claims the job or a share of it, resumes the solve, has it
 * saved, and ends the job or hands it back.
 *
 * <p>A turn has a random fence, and may write only while the job has a turn with that fence. So a
 * stop, a delete and a takeover all look the same to it: its next save is refused, and it lets go.
 */
final class Turn {
  /**
   * What the turns of a replica work with.
   *
   * @param avoid told of each job that is better left to other replicas for a while
   * @param unfit told of each that this replica cannot even begin
   */
  record Setting(
      JobStore store,
      Solves solves,
      Duration heartbeat,
      HeldResults held,
      Consumer<String> avoid,
      Consumer<String> unfit) {}

  private static final Logger LOG = LoggerFactory.getLogger(Turn.class);

  /** The driver's buffer and the bytes, before anything is parsed. */
  private static final int COPIES_OF_REQUEST = 2;

  private final Setting setting;
  private final JobStore store;
  private final Candidate job;
  private final String id;
  private final String slot;
  private final Reservation memory;
  private final String fence = UUID.randomUUID().toString();
  private final Saver saver;
  private final ProofSpool proof;
  private final long startedAt = System.nanoTime();
  private volatile double earlierSeconds;
  private volatile boolean leaving;

  /** Takes over the job's memory, and gives it back however the turn ends. */
  Turn(Setting setting, Candidate job, String slot, Reservation memory) {
    this.setting = setting;
    this.job = job;
    this.slot = slot;
    this.memory = memory;
    store = setting.store();
    id = job.id();
    proof = setting.solves().openProof();
    saver = new Saver(store, id, fence, setting.heartbeat());
  }

  Candidate job() {
    return job;
  }

  Duration age() {
    return Duration.ofNanos(System.nanoTime() - startedAt);
  }

  /** Whether another replica leads the job. */
  boolean isLent() {
    return saver.isLent();
  }

  /** The number of replicas at work on the job. */
  int replicas() {
    return saver.replicas();
  }

  /** Work that is in no saved tree is lost at a handover, so such a job's slices grow. */
  boolean hasHad(Duration slice) {
    boolean keepsItsWork = isLent() || saver.hasTree();
    return age().compareTo(slice) >= 0
        && (keepsItsWork || age().toMillis() >= 1000 * earlierSeconds);
  }

  /** Has the turn hand its work back soon. */
  void leave() {
    leaving = true;
  }

  /** The claim comes before the request is read, so that a death while reading it counts too. */
  boolean claim() {
    boolean claimed = false;
    try {
      claimed = saver.claim(slot, /* mayJoin= */ job.turns() > 0);
      if (!claimed
          && store.peek(id).filter(stored -> Snapshots.isDamaged(stored.job())).isPresent()) {
        setting.solves().jobFailed(id, Snapshots.DAMAGED);
      }
      return claimed;
    } finally {
      if (!claimed) {
        memory.close();
      }
    }
  }

  /**
   * Works until the job or the turn is over.
   *
   * @throws InterruptedException if a shutdown has lost patience with the database
   */
  void run() throws InterruptedException {
    try (MDC.MDCCloseable unused = MDC.putCloseable(Ids.LOG_KEY, id);
        memory;
        proof) {
      StoredJob claimed;
      LiveSolve solve;
      try {
        claimed = patiently(() -> store.find(id)).orElseThrow(() -> JobErrors.notFound(id));
        solve = start(claimed);
      } catch (UnfitException unfit) {
        putBack(String.valueOf(unfit.getMessage()));
        return;
      } catch (StatusRuntimeException refusal) {
        giveUp(refusal.getStatus());
        return;
      }
      Optional<Job> ended = Optional.empty();
      try {
        ended = follow(solve) ? conclude(solve, claimed) : endedMeanwhile();
      } catch (StatusRuntimeException damage) {
        giveUp(damage.getStatus());
      } finally {
        solve.endTurn(ended.map(last -> Snapshots.state(last, 0)));
      }
    }
  }

  private LiveSolve start(StoredJob claimed) throws InterruptedException {
    earlierSeconds = claimed.job().getSeconds();
    Solves solves = setting.solves();
    if (COPIES_OF_REQUEST * patiently(() -> store.requestBytes(id)) > solves.memory().capacity()) {
      throw new UnfitException("its request is too large for --max-memory");
    }
    SolveRequest request =
        patiently(() -> store.request(id)).orElseThrow(() -> JobErrors.notFound(id));
    // Replicas that look for routes side by side must not all find the same ones.
    long seedOffset = isLent() ? fence.hashCode() : 0;
    StoredWork earlier = new StoredWork(saver.firstState(claimed.job()), saver.tree(), seedOffset);
    return solves.resume(id, claimed.owner(), request, earlier, proof, memory);
  }

  /** Saves until the solve ends, and tells whether this is still a turn of the job. */
  private boolean follow(LiveSolve solve) throws InterruptedException {
    while (!solve.awaitEnd(saver.tick())) {
      boolean mismatched = saver.tree().isMismatched();
      if (leaving || mismatched) {
        solve.stop(Limit.LIMIT_SHUTDOWN);
      }
      try {
        // The checkpoint of a solver that could not read its parts would be the whole problem.
        if (!mismatched && !saver.saveIfDue(solve)) {
          LOG.info("Letting go of the job: it has ended, or was deleted or taken over");
          return false;
        }
      } catch (RuntimeException failure) {
        Outages.outlast(failure, "Solving on, with progress unsaved");
      }
    }
    return true;
  }

  /** The job, if it ended while this turn solved, and this turn is the one to report that. */
  private Optional<Job> endedMeanwhile() throws InterruptedException {
    return patiently(() -> store.peek(id))
        .map(StoredJob::job)
        .filter(
            last ->
                saver.hasFailedJob()
                    ? last.getState() == JobState.JOB_STATE_FAILED
                    : !isLent() && last.getResult().getLimit() == Limit.LIMIT_STOPPED);
  }

  /** Saves the last state, and returns the job if this has ended it. */
  private Optional<Job> conclude(LiveSolve solve, StoredJob claimed) throws InterruptedException {
    SolveState last = solve.state();
    boolean mismatched = saver.tree().isMismatched();
    boolean beyondThisReplica = mismatched || isBeyondThisReplica(last, claimed);
    boolean ends = !beyondThisReplica && !isHandover(last);
    if (mismatched) {
      LOG.warn("The saved tree is damaged, or from another version of the solver");
    } else if (beyondThisReplica) {
      LOG.warn("Leaving the job to replicas with higher limits");
    }
    boolean savesTree = !ends && !mismatched && last.failure() == null;
    SolveState state = savesTree ? saver.cut(solve) : last;
    BiConsumer<LockedJob, @Nullable Result> end =
        (locked, result) -> {
          if (result != null) {
            locked.finish(result);
          } else if (ends) {
            locked.fail(String.valueOf(failure(last).getDescription()));
          } else if (mismatched && locked.turns().size() == 1) {
            locked.restart();
          } else {
            if (savesTree) {
              saver.deposit(locked);
            }
            locked.release(fence);
            if (beyondThisReplica) {
              setting.avoid().accept(id);
            }
          }
        };
    Result result = ends ? last.result() : null;
    Supplier<Optional<Job>> save =
        () -> {
          Result stored = result == null ? null : store.proofs().put(id, result, proof);
          return saver.saveLast(state, locked -> end.accept(locked, stored));
        };
    return saveOrHold(save, () -> endOfTurn(claimed.job(), state, result));
  }

  /** A shutdown holds first, as a database that is silent would outlast it. */
  private Optional<Job> saveOrHold(Supplier<Optional<Job>> save, Supplier<Job> end)
      throws InterruptedException {
    if (!setting.solves().isClosed()) {
      try {
        return save.get();
      } catch (RuntimeException failure) {
        Outages.outlast(failure, "Holding the end of the turn");
      }
    }
    setting.held().hold(fence, end.get());
    Optional<Job> ended = patiently(save);
    setting.held().forget(fence);
    return ended;
  }

  private static Job endOfTurn(Job claimed, SolveState last, @Nullable Result result) {
    Job advanced = Snapshots.advanced(claimed, last);
    String lost = "its replica exited while the database was away";
    return result == null
        ? advanced
        : Snapshots.finished(advanced, ProofStore.without(result, lost));
  }

  /**
   * Whether the solve met a limit that other replicas may not have. The lead's time cuts a job
   * short. Its memory does not, if the replica that accepted the job had more.
   */
  private boolean isBeyondThisReplica(SolveState last, StoredJob claimed) {
    boolean smaller = isLent() || setting.solves().searchBytes() < claimed.searchBytes();
    if (last.result() != null) {
      Limit limit = last.result().getLimit();
      return limit == Limit.LIMIT_TIME ? isLent() : (limit == Limit.LIMIT_MEMORY && smaller);
    }
    // Release 1.0.0 did not record its memory.
    Status.Code code = failure(last).getCode();
    return (code == Status.Code.RESOURCE_EXHAUSTED || code == Status.Code.INVALID_ARGUMENT)
        && (smaller || claimed.searchBytes() == 0);
  }

  private static boolean isHandover(SolveState last) {
    return last.result() != null
        ? last.result().getLimit() == Limit.LIMIT_SHUTDOWN
        : failure(last).getCode() == Status.Code.UNAVAILABLE;
  }

  private static Status failure(SolveState last) {
    return last.failure() == null ? Status.OK : last.failure().getStatus();
  }

  private void putBack(String why) throws InterruptedException {
    LOG.warn("Leaving the job to other replicas: {}", why);
    setting.unfit().accept(id);
    patiently(() -> saver.saveLast(null, this::withdraw));
  }

  private void withdraw(LockedJob locked) {
    if (job.turns() == 0) {
      locked.uncountAttempt();
    }
    locked.release(fence);
  }

  /** Fails a job that cannot be resumed anywhere, unless this replica is only shutting down. */
  private void giveUp(Status refusal) throws InterruptedException {
    String why = String.valueOf(refusal.getDescription());
    Consumer<LockedJob> fail =
        locked -> {
          if (StoredWork.isDamagedRoute(refusal)) {
            locked.dropTour();
          }
          locked.fail(why);
        };
    boolean shutdown = refusal.getCode() == Status.Code.UNAVAILABLE;
    if (patiently(() -> saver.saveLast(null, shutdown ? this::withdraw : fail)).isPresent()) {
      setting.solves().jobFailed(id, why);
    }
  }
}
