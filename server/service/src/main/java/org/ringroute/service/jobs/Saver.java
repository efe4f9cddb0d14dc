package org.ringroute.service.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringroute.service.jobs.Exchange.Delivery;
import org.ringroute.service.jobs.TreeStore.PartRow;
import org.ringroute.service.jobs.TreeStore.TurnRow;
import org.ringroute.service.solve.LiveSolve;
import org.ringroute.service.solve.SolveState;
import org.ringroute.solver.SharedTree;
import org.ringroute.v1.Job;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Progress;
import org.ringroute.v1.Tour;

/**
 * The transactions of one {@link Turn}, and when they are due. One thread at a time saves, and any
 * may ask how the turn stands.
 *
 * <p>Saves are numbered. A database that has been set back past an acknowledged save may have lost
 * subtrees that this turn gave away, so the turn must not write its smaller remainder there. It
 * ends, and its part goes on from the state that the database knows.
 */
final class Saver {
  private static final int SAVES_A_BEAT = 4;

  /** How often a turn of a shared job looks whether it is hungry, and if so for an open part. */
  private static final int GLANCES_A_BEAT = 20;

  /** A checkpoint is due at each beat, and the largest after this many more. */
  private static final long BEATS_OF_LARGEST = 4;

  /** All turns of a job take one lock, so each saves and looks less often for every so many. */
  private static final int CROWD = 16;

  /** What a save brings back: the job without its tour, and the tour if it beats the turn's. */
  private record Reply(Job job, @Nullable Tour better, Delivery delivery) {}

  private final JobStore store;
  private final String id;
  private final String fence;
  private final Duration beat;
  private final Exchange exchange;
  private long nodesAtClaim;
  private long sent;
  private long acknowledged;
  private long savedAt = System.nanoTime();
  private long cutAt = savedAt;
  private boolean shared;
  private boolean knownHungry;
  private boolean newlyWanted;
  private boolean contradicted;
  private volatile boolean lent;
  private volatile int replicas = 1;
  private volatile boolean hasTree;

  Saver(JobStore store, String id, String fence, Duration beat) {
    this.store = store;
    this.id = id;
    this.fence = fence;
    this.beat = beat;
    exchange = new Exchange(store.trees(), fence);
  }

  SharedTree tree() {
    return exchange.solver();
  }

  boolean isLent() {
    return lent;
  }

  int replicas() {
    return replicas;
  }

  /** Whether the last checkpoint held more than the root. */
  boolean hasTree() {
    return hasTree;
  }

  /** Whether a save has failed the job, as the turn's state contradicted the stored one. */
  boolean hasFailedJob() {
    return contradicted;
  }

  /** The time until {@link #saveIfDue} should be asked again. */
  Duration tick() {
    return newlyWanted ? Duration.ZERO : interval(shared ? GLANCES_A_BEAT : SAVES_A_BEAT);
  }

  /**
   * Begins the turn if the job is queued or, with {@code mayJoin}, has room for one more. Read the
   * job's route afterwards, and start the solver from that.
   */
  boolean claim(String slot, boolean mayJoin) {
    Optional<Delivery> first =
        store.changeIf(
            id,
            stored -> stored.hasEnded() || !stored.isRunning() || mayJoin,
            job -> {
              // A damaged job reads as failed. Once it is stored so, it has left the queue.
              int most = StoredJob.mostReplicas(job.job().getReplicas());
              if (job.hasEnded() || job.turns().size() >= most) {
                return Optional.empty();
              }
              shared = most > 1;
              nodesAtClaim = job.job().getProgress().getNodes();
              job.begin(fence, slot);
              notePlace(job);
              return Optional.of(exchange.trade(job, /* hungry= */ !lent));
            });
    first.ifPresent(exchange::committed);
    return first.isPresent();
  }

  /** The state to start from: a job's, with the nodes that the turn's own count is added to. */
  SolveState firstState(Job job) {
    Progress progress = job.getProgress().toBuilder().setNodes(nodesAtClaim).build();
    return Snapshots.state(job, 0).with(job.getSeconds(), progress);
  }

  /** Saves if it is time to, and tells whether this is still a turn of the job. */
  boolean saveIfDue(LiveSolve solve) {
    boolean hungry = tree().isHungry();
    boolean urgent = newlyWanted || (hungry && (!knownHungry || store.trees().hasOpenPart(id)));
    if (!urgent && !hasPassed(savedAt, interval(SAVES_A_BEAT))) {
      return true;
    }
    boolean gives = exchange.isWanted();
    long beats = 1 + BEATS_OF_LARGEST * exchange.size() / Exchange.LARGEST_CHECKPOINT;
    boolean cuts = gives || exchange.isUrgent() || hasPassed(cutAt, beat.multipliedBy(beats));
    SolveState state = cuts ? cut(solve) : solve.state();
    savedAt = System.nanoTime();
    knownHungry = hungry;
    newlyWanted = false;
    Optional<Reply> reply = transact((job, turn) -> trade(job, turn, state, hungry));
    if (reply.isPresent()) {
      acknowledged = sent;
      deliver(reply.get(), solve);
      newlyWanted = exchange.isWanted() && !gives;
    }
    return reply.isPresent();
  }

  /** Takes a checkpoint, and returns a state whose route is as good as any that it pruned with. */
  SolveState cut(LiveSolve solve) {
    exchange.cut();
    cutAt = System.nanoTime();
    hasTree = exchange.size() > 0;
    return solve.readNow();
  }

  /** Stores the last checkpoint, beside the state that {@link #cut} returned. */
  void deposit(LockedJob job) {
    exchange.deposit(job);
  }

  /**
   * Saves a last state, if there is one, and applies what ends the turn.
   *
   * @return the job, if this has ended it
   */
  Optional<Job> saveLast(@Nullable SolveState state, Consumer<LockedJob> end) {
    return transact(
        (job, turn) -> {
          if (state != null) {
            job.merge(state, state.progress().getNodes() - turn.nodes());
            job.setOpenNodes(openNodes(job, state));
          }
          end.accept(job);
          return Optional.of(job.job()).filter(Job::hasEndTime);
        });
  }

  private <T> Optional<T> transact(BiFunction<LockedJob, TurnRow, Optional<T>> change) {
    sent++;
    return store.changeIf(
        id,
        stored -> stored.isRunning() && stored.epoch() == StoredJob.ADOPTED,
        job -> {
          Optional<TurnRow> turn = job.turn(fence);
          if (turn.isPresent() && turn.get().saves() < acknowledged) {
            job.release(fence);
            return Optional.empty();
          }
          return turn.flatMap(row -> change.apply(job, row));
        });
  }

  private Optional<Reply> trade(LockedJob job, TurnRow turn, SolveState state, boolean hungry) {
    Progress own = state.progress();
    job.merge(state, own.getNodes() - turn.nodes());
    contradicted = job.hasEnded();
    if (contradicted) {
      return Optional.empty();
    }
    Delivery delivery = exchange.trade(job, hungry);
    job.setOpenNodes(openNodes(job, state));
    job.update(
        new TurnRow(
            fence,
            turn.slot(),
            sent,
            System.currentTimeMillis(),
            own.getNodes(),
            own.getNodesPerSecond(),
            hungry && delivery.taken().isEmpty()));
    notePlace(job);
    Progress all = job.job().getProgress();
    boolean beaten = all.hasCost() && (!own.hasCost() || all.getCost() < own.getCost());
    Tour better = beaten ? store.find(id).orElseThrow().job().getTour() : null;
    return Optional.of(new Reply(job.job(), better, delivery));
  }

  private void deliver(Reply reply, LiveSolve solve) {
    if (reply.better() != null) {
      solve.offer(reply.better());
    }
    exchange.committed(reply.delivery());
    knownHungry &= reply.delivery().taken().isEmpty();
    long nodeLimit = solve.request().getOptions().getNodeLimit();
    if (nodeLimit > 0 && reply.job().getProgress().getNodes() >= nodeLimit) {
      solve.stop(Limit.LIMIT_NODES);
    }
  }

  private long openNodes(LockedJob job, SolveState state) {
    return state.progress().getOpenNodes()
        + job.tree().besides(fence).stream().mapToLong(PartRow::subtrees).sum();
  }

  private void notePlace(LockedJob job) {
    lent = !job.turns().get(0).fence().equals(fence);
    replicas = job.turns().size();
  }

  private Duration interval(int timesEachBeat) {
    return beat.multipliedBy((replicas + CROWD - 1) / CROWD).dividedBy(timesEachBeat);
  }

  private static boolean hasPassed(long since, Duration time) {
    return System.nanoTime() - since >= time.toNanos();
  }
}
