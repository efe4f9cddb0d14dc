package org.ringroute.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringroute.solver.graph.Checkpoint;
import org.ringroute.solver.pack.Digest;
import org.ringroute.solver.pack.Outline;
import org.ringroute.solver.pack.Packed;
import org.ringroute.solver.pack.Part;
import org.ringroute.solver.pack.Seal;

/**
 * What a search answers for when other searches have the rest of its problem. Safe for many
 * threads.
 *
 * <p>Each tour that beats the incumbent is in a part that waits here, in the {@link Tree}, or
 * elsewhere. One lock, which the tree shares, covers every move between the three, so the least of
 * their bounds is the problem's at any moment. A part's bound counts only once its seal is checked,
 * and after a part that could not be read no bound does.
 */
public final class Exchange {
  final ReentrantLock lock = new ReentrantLock();
  final Condition changed = lock.newCondition();

  private final WarmStarts warmStarts = new WarmStarts(this);

  /** Held while parts are read for the tree, which is done outside the lock. */
  private final Object reading = new Object();

  private volatile Runnable interruptScout = () -> {};

  // All below is guarded by the lock.
  private final List<Part> waiting = new ArrayList<>();
  private boolean wholeWaits;
  private long elsewhere = SearchState.NO_BOUND;
  private boolean mismatched;
  private boolean settled;
  private long gifts;
  private @Nullable SearchState search;
  private @Nullable Digest digest;
  private @Nullable Tree<?> tree;

  private <T extends @Nullable Object> T read(Supplier<T> value) {
    lock.lock();
    try {
      return value.get();
    } finally {
      lock.unlock();
    }
  }

  private void change(Runnable action) {
    lock.lock();
    try {
      action.run();
      if (tree != null) {
        tree.publish();
      } else if (search != null) {
        search.raiseBound(boundOfAll());
        changed.signalAll();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Makes a search, which no engine has begun, search only what it is given here. */
  public void serve(SearchState served) {
    served.share(this);
    change(() -> search = served);
  }

  public WarmStarts warmStarts() {
    return warmStarts;
  }

  /**
   * Says which engine searches what, unless the search stops first. From then on it is ready for
   * parts with the same digest.
   *
   * @param description gives all that the engine's decisions and bounds depend on
   */
  public void open(String engine, Consumer<LongConsumer> description) {
    try {
      Digest own = Digest.of(engine, description, new Checkpoint(search()::stopped));
      change(
          () -> {
            digest = own;
            checkSeals();
          });
    } catch (CancellationException stopped) {
      // The parts wait as they are.
    }
  }

  /**
   * Looks for tours until there is something to search, or the search stops.
   *
   * @param step works for a while; false if it has nothing to do with the present best tour
   * @param interrupt ends a step early, from any thread
   */
  public void scout(BooleanSupplier step, Runnable interrupt) {
    SearchState own = search();
    interruptScout = interrupt;
    while (!own.stopped() && read(this::holdsNothing)) {
      long cost = own.upperBound();
      if (!step.getAsBoolean()) {
        own.run().whileIdle(() -> awaitWhile(() -> holdsNothing() && own.upperBound() == cost));
      }
    }
    interruptScout = () -> {};
  }

  /** Waits while a condition, which is tested under the lock, holds and the search goes on. */
  void awaitWhile(BooleanSupplier idle) {
    SearchState own = search();
    Run run = own.run();
    lock.lock();
    try {
      while (idle.getAsBoolean() && !own.isOver()) {
        if (changed.awaitNanos(run.budget().nanos() - run.elapsedNanos()) <= 0) {
          run.stop(StopReason.TIME_LIMIT);
        }
      }
    } catch (InterruptedException e) {
      run.stop(StopReason.STOPPED);
      Thread.currentThread().interrupt();
    } finally {
      lock.unlock();
    }
  }

  /** Has idle workers look again, after a stop or a tour from outside. */
  public void wake() {
    change(() -> {});
  }

  /** Takes on stored nodes, or the whole problem for no bytes. */
  public void give(byte[] bytes) {
    try {
      Part part = bytes.length == 0 ? null : new Part(bytes);
      change(
          () -> {
            gifts++;
            if (part == null) {
              wholeWaits = true;
            } else {
              waiting.add(part);
              checkSeals();
            }
          });
    } catch (IllegalArgumentException unreadable) {
      mismatch();
    }
    interruptScout.run();
    fillTree();
  }

  private void checkSeals() {
    if (!waiting.isEmpty()) {
      Seal own = seal();
      mismatched |= waiting.removeIf(part -> !part.seal().holdsFor(own));
    }
  }

  /** From now on, parts go to this tree, unless the search stopped before it was open. */
  void plant(Tree<?> planted) {
    change(() -> tree = digest == null ? null : planted);
    fillTree();
  }

  private void fillTree() {
    Tree<?> planted = read(() -> tree);
    if (planted == null) {
      return;
    }
    synchronized (reading) {
      change(
          () -> {
            if (wholeWaits) {
              planted.addRoot();
              wholeWaits = false;
            }
          });
      for (Part part : read(() -> List.copyOf(waiting))) {
        try {
          planted.add(part, () -> waiting.remove(part));
        } catch (IllegalArgumentException unreadable) {
          mismatch();
          change(() -> waiting.remove(part));
        }
      }
    }
  }

  /** Sets the least bound of all that other searches answer for. */
  public void boundElsewhere(long bound) {
    change(() -> elsewhere = bound);
  }

  /** Under the lock: nodes of this least bound are elsewhere from now on. */
  void addElsewhere(long bound) {
    elsewhere = Math.min(elsewhere, bound);
  }

  /** Records that some nodes are lost to this search. */
  void mismatch() {
    change(() -> mismatched = true);
  }

  /** Records that the problem was solved without a search. */
  public void settle() {
    change(() -> settled = true);
  }

  public boolean isMismatched() {
    return read(() -> mismatched);
  }

  /** Whether the search has been given the whole problem, and has no tree yet. */
  public boolean awaitsRoot() {
    return read(() -> wholeWaits);
  }

  /** Whether the search is ready and running, and holds nothing. */
  public boolean isHungry() {
    return read(() -> digest != null && isSound() && holdsNothing());
  }

  /** Under the lock: what no better tour of the whole problem undercuts. */
  long boundOfAll() {
    return mismatched || digest == null ? SearchState.NO_BOUND : Math.min(elsewhere, leastHeld());
  }

  private long leastHeld() {
    long least = tree == null ? SearchState.INFINITE : tree.leastBound();
    for (Part part : waiting) {
      least = Math.min(least, part.bound());
    }
    return wholeWaits ? SearchState.NO_BOUND : least;
  }

  private long knownBound() {
    return search == null ? SearchState.NO_BOUND : search.lowerBound();
  }

  private boolean holdsNothing() {
    return !wholeWaits && waiting.isEmpty() && (tree == null || tree.isEmpty());
  }

  private boolean isProved() {
    return settled || (search != null && search.isProved());
  }

  private boolean isSound() {
    return !mismatched && search != null && !search.isOver();
  }

  SearchState search() {
    return Objects.requireNonNull(read(() -> search));
  }

  /** The seal for all that is known now. Until the search is open, the waiting parts supply it. */
  Seal seal() {
    return read(
        () ->
            digest != null
                ? new Seal(digest, search().upperBound())
                : new Seal(
                    waiting.get(0).seal().digest(),
                    waiting.stream().mapToLong(p -> p.seal().incumbent()).min().orElseThrow()));
  }

  /** The tree, if there is one from which nodes may be given away. */
  @Nullable Tree<?> treeToShare() {
    return read(() -> mismatched || isProved() ? null : tree);
  }

  /** How often the search has been given something. */
  long gifts() {
    return read(() -> gifts);
  }

  /** Whether the search is at work on no more than it held after so many gifts. */
  boolean isWorkingOff(long earlierGifts) {
    return read(() -> gifts == earlierGifts && isSound() && !holdsNothing());
  }

  /** All that the search answers for, or null for nothing. The lock is held only to copy lists. */
  @Nullable Packed pack(int maxBytes) {
    Seal seal;
    List<Part> parts;
    Consumer<Outline> nodes;
    long known;
    lock.lock();
    try {
      known = knownBound();
      if (isProved() || (!mismatched && holdsNothing())) {
        return null;
      }
      if (mismatched || wholeWaits) {
        return Packed.whole(known);
      }
      seal = seal();
      parts = List.copyOf(waiting);
      nodes = tree == null ? outline -> {} : tree.copyBelow(seal.incumbent());
    } finally {
      lock.unlock();
    }
    Outline outline = new Outline(maxBytes);
    nodes.accept(outline);
    parts.forEach(part -> part.addTo(outline));
    Packed packed = outline.pack(seal);
    return packed != null && packed.bytes().length == 0
        ? Packed.whole(Math.max(known, packed.bound()))
        : packed;
  }
}
