package org.ringroute.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringroute.solver.Result.Limit;
import org.ringroute.solver.Result.Status;
import org.ringroute.solver.model.InvalidProblemException;
import org.ringroute.solver.model.Route;
import org.ringroute.solver.model.Shape;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedTreeTest {
  private static final int ROOMY = 1 << 20;
  private static final Map<Kind, Route> BEST = new EnumMap<>(Kind.class);

  /** A problem with a real tree for each engine. */
  enum Kind {
    CYCLE(EngineChoice.AUTO, 6),
    WALK(EngineChoice.AUTO, 6),
    LITTLE(EngineChoice.LITTLE, 30);

    final EngineChoice engine;

    /** So many nodes are a small part of the tree of seed 0. */
    final int fewNodes;

    Kind(EngineChoice engine, int fewNodes) {
      this.engine = engine;
      this.fewNodes = fewNodes;
    }

    Problem problem(int seed) {
      return switch (this) {
        case CYCLE -> Problem.ofMatrix(34, Problems.wideGapWeights(17, new Random(seed))).build();
        case WALK -> Town.wideGap(11, new Random(seed)).problem();
        case LITTLE -> Problem.ofPoints(Problems.points(27, seed)).require(0, 1).build();
      };
    }

    /** An optimal route of seed 0. */
    Route best() {
      return BEST.computeIfAbsent(this, kind -> solveAlone(problem(0)));
    }

    long optimum() {
      return best().cost();
    }

    Options.Builder options(SharedTree tree) {
      return Options.builder().engine(engine).threads(1).sharedTree(tree);
    }
  }

  /** What is stored of a solve that met its node limit. */
  private record Saved(Subtrees kept, Route route, SharedTree tree) {}

  private final Solver solver = new Solver(2);

  @AfterEach
  void stopSolver() {
    solver.stopAll().join();
  }

  private static SharedTree holding(Subtrees all) {
    SharedTree tree = new SharedTree();
    tree.give(all);
    tree.boundElsewhere(Long.MAX_VALUE);
    return tree;
  }

  private Saved saved(Kind kind, int seed) {
    SharedTree tree = holding(Subtrees.WHOLE);
    Result result =
        solver.solve(kind.problem(seed), kind.options(tree).nodeLimit(kind.fewNodes).build());
    assertThat(result.limit()).isEqualTo(Limit.NODES);
    Subtrees kept = tree.checkpoint(ROOMY, 0).kept();
    assertThat(kept.bytes()).isNotEmpty();
    assertThat(kept.bound()).isLessThan(result.route().cost());
    return new Saved(kept, result.route(), tree);
  }

  private static Route solveAlone(Problem problem) {
    try (Solver alone = new Solver(1)) {
      return alone.solve(problem).route();
    }
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(200_000);
    }
  }

  private static void assertOptimal(Result result, long optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.route().cost()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @EnumSource
  void solvesThatShareAndDieProveTheOptimum(Kind kind) {
    int partsGiven = 0;
    int kills = 0;
    for (int seed = 0; seed < Integer.getInteger("samples", 2) || partsGiven * kills == 0; seed++) {
      Problem problem = kind.problem(seed);
      long optimum = solveAlone(problem).cost();
      Replicas replicas = new Replicas(solver, problem, kind.engine, seed);

      replicas.solve(2 + seed % 2).forEach(result -> assertOptimal(result, optimum));

      partsGiven += replicas.partsGiven;
      kills += replicas.killsInTree;
      assertThat(seed).as("seeds until parts were given and trees killed").isLessThan(1000);
    }
  }

  @ParameterizedTest
  @EnumSource
  void sharedSolvesAgreeWithBruteForce(EngineChoice engine) {
    for (int seed = 0; seed < Integer.getInteger("samples", 60); seed++) {
      Random random = new Random(seed * 7919L);
      Shape shape = List.of(Shape.values()).get(seed % 3);
      Sample sample = Sample.random(random, shape, random.nextBoolean(), 8);
      long optimum = BruteForce.optimum(sample);

      for (Result result : new Replicas(solver, sample.problem(), engine, seed).solve(2)) {
        if (optimum == BruteForce.NONE) {
          assertThat(result.status()).as("seed " + seed).isEqualTo(Status.INFEASIBLE);
        } else {
          assertOptimal(result, optimum);
        }
      }
    }
  }

  @Test
  void sharedSolvesProveThatThereIsNoRoute() {
    long[] weights = Problems.wideGapWeights(17, new Random(0));
    Arrays.setAll(weights, i -> weights[i] < 10 ? weights[i] : Problem.NO_EDGE);
    Problem petersen = Problem.ofMatrix(34, weights).build();

    assertThat(new Replicas(solver, petersen, EngineChoice.LITTLE, 0).solve(3))
        .extracting(Result::status)
        .containsOnly(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @EnumSource
  void aLoneSolveWithAGapLimitSearchesAsIfItDidNotShare(Kind kind) {
    SharedTree tree = holding(Subtrees.WHOLE);
    Options.Builder options = Options.builder().engine(kind.engine).threads(1).gapPercent(1e-9);
    Result plain = solver.solve(kind.problem(0), options.build());

    Result shared = solver.solve(kind.problem(0), options.sharedTree(tree).build());

    assertThat(shared.route()).isEqualTo(plain.route());
    assertThat(shared.progress().nodes()).isEqualTo(plain.progress().nodes());
    assertThat(tree.checkpoint(ROOMY, 1)).isEqualTo(new SharedTree.Checkpoint(null, List.of()));
    assertThat(tree.isHungry()).isFalse();
  }

  @Test
  void aTreeOfCyclesStaysNarrowWhileALimitIsFar() {
    Problem problem = Problem.ofMatrix(46, Problems.wideGapWeights(23, new Random(0))).build();
    Options.Builder options = Options.builder().threads(1).nodeLimit(200);
    Progress plain = solver.solve(problem, options.build()).progress();
    Progress nearLimit =
        solver.solve(problem, options.sharedTree(holding(Subtrees.WHOLE)).build()).progress();

    options.nodeLimit(Long.MAX_VALUE).sharedTree(holding(Subtrees.WHOLE));
    Solve free = solver.start(problem, options.build());
    long[] widest = {0};
    await(
        () -> {
          widest[0] = Math.max(widest[0], free.progress().openNodes());
          return free.result().isDone();
        });

    assertThat(widest[0]).isLessThan(plain.openNodes() / 2).isLessThan(nearLimit.openNodes());
    assertOptimal(free.result().join(), plain.cost().getAsLong());
  }

  @ParameterizedTest
  @EnumSource
  void subtreesAreKeptBeforeTheSolveAndWithoutTimeForIt(Kind kind) {
    Saved saved = saved(kind, 0);
    SharedTree tree = holding(saved.kept);
    assertThat(tree.checkpoint(ROOMY, 1).kept()).isEqualTo(saved.kept);

    solver.solve(kind.problem(0), kind.options(tree).timeLimit(Duration.ZERO).build());

    assertThat(tree.checkpoint(ROOMY, 1).kept()).isEqualTo(saved.kept);
    assertThat(tree.checkpoint(0, 0).kept().bytes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aSolveWithoutSubtreesWaitsWithoutAWorkerAndClaimsNothing(Kind kind) {
    Saved saved = saved(kind, 0);
    SharedTree tree = new SharedTree();
    tree.offer(saved.route);
    tree.give(saved.kept);
    tree.boundElsewhere(saved.kept.bound() - 1);
    Solve solve = solver.start(kind.problem(0), kind.options(tree).threads(3).build());

    await(() -> tree.isHungry() && solver.busyWorkers() == 0);

    assertThat(tree.checkpoint(ROOMY, 0).kept()).isNull();
    assertThat(solve.result()).isNotDone();
    solve.stop();
    assertThat(solve.result().join().limit()).isEqualTo(Limit.STOPPED);
    assertThat(solve.progress().lowerBound().getAsLong()).isLessThan(solve.bestRoute().cost());
  }

  @ParameterizedTest
  @EnumSource
  void aSolveThatIsGivenNothingEndsAtItsLimits(Kind kind) {
    Options timed = kind.options(new SharedTree()).timeLimit(Duration.ofMillis(100)).build();
    assertThat(solver.solve(kind.problem(0), timed).limit()).isEqualTo(Limit.TIME);

    Route route = kind.best();
    SharedTree tree = new SharedTree();
    Solve close = solver.start(kind.problem(0), kind.options(tree).gapPercent(1).build());
    await(tree::isHungry);
    tree.offer(route);
    tree.boundElsewhere(route.cost() - 1);
    assertThat(close.result().join().limit()).isEqualTo(Limit.GAP);
  }

  @Test
  void aSolveThatIsGivenNothingLooksForRoutes() {
    for (Problem problem :
        List.of(
            Problem.ofPoints(Problems.points(400, 1)).build(),
            Town.grid(new Random(1), 20, 0.5, 0.4, 0).problem())) {
      SharedTree tree = new SharedTree();
      Solve solve = solver.start(problem, Options.builder().sharedTree(tree).threads(1).build());
      await(tree::isHungry);
      long first = solve.progress().cost().getAsLong();

      await(() -> solve.progress().cost().getAsLong() < first);

      assertThat(solve.progress().nodes()).isZero();
      assertThat(tree.isHungry()).isTrue();
      solve.stop();
    }
  }

  private void assertRefused(Kind kind, Subtrees subtrees, Route start) {
    SharedTree tree = holding(subtrees);
    tree.offer(start);
    Solve solve = solver.start(kind.problem(0), kind.options(tree).build());
    await(() -> tree.isMismatched() && solve.sizes() != null);
    solve.stop();

    assertThat(solve.result().join().status()).isEqualTo(Status.FEASIBLE);
    assertThat(tree.checkpoint(ROOMY, 1).kept().bytes()).isEmpty();
    assertThat(tree.isHungry()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void damagedAndForeignSubtreesAreRefused(Kind kind) {
    Saved saved = saved(kind, 0);
    byte[] bytes = saved.kept.bytes();
    List<byte[]> damaged = new ArrayList<>();
    for (int at = 0; at < bytes.length; at++) {
      damaged.add(Arrays.copyOf(bytes, Math.max(1, at)));
      damaged.add(bytes.clone());
      damaged.get(damaged.size() - 1)[at] ^= (byte) (1 << at % 8);
    }
    assertThat(damaged).allMatch(wrong -> holding(new Subtrees(0, 1, wrong)).isMismatched());

    assertRefused(kind, new Subtrees(0, 1, damaged.get(21)), saved.route);
    for (Kind other : Kind.values()) {
      assertRefused(kind, saved(other, other == kind ? 1 : 0).kept, saved.route);
    }
  }

  @Test
  void subtreesOfAnotherEngineOrABetterRouteAreRefused() {
    Problem problem = Kind.LITTLE.problem(0);
    Saved saved = saved(Kind.LITTLE, 0);
    assertRefused(Kind.LITTLE, saved.kept, problem.route(IntStream.range(0, 27).toArray()));

    SharedTree tree = holding(saved.kept);
    solver.start(problem, Options.builder().startingRoute(saved.route).sharedTree(tree).build());
    await(tree::isMismatched);
  }

  @ParameterizedTest
  @EnumSource
  void aBoundBesideTheBytesIsNotBelieved(Kind kind) {
    Saved saved = saved(kind, 0);
    for (byte[] bytes : List.of(saved.kept.bytes(), new byte[0])) {
      SharedTree tree = holding(new Subtrees(Long.MAX_VALUE - 1, 1, bytes));
      tree.offer(saved.route);

      Result result = solver.solve(kind.problem(0), kind.options(tree).build());

      assertOptimal(result, kind.optimum());
      assertThat(result.progress().nodes()).isGreaterThan(1);
    }
  }

  /** Whether a solve, which must end well either way, has no need to cut a root of its own. */
  private boolean takesUp(Kind kind, byte[] root, Route start) {
    SharedTree tree = holding(Subtrees.WHOLE);
    tree.warmStart(root);
    if (start != null) {
      tree.offer(start);
    }
    assertOptimal(solver.solve(kind.problem(0), kind.options(tree).build()), kind.optimum());
    return tree.newRoot() == null;
  }

  @ParameterizedTest
  @EnumSource(names = {"CYCLE", "WALK"})
  void aWarmStartIsUsedOnlyIfItIsSound(Kind kind) {
    Route best = kind.best();
    SharedTree first = holding(Subtrees.WHOLE);
    solver.solve(kind.problem(0), kind.options(first).startingRoute(best).nodeLimit(1).build());
    byte[] root = first.newRoot();
    byte[] damaged = root.clone();
    damaged[root.length / 2]++;

    assertThat(first.newRoot()).isNull();
    assertThat(takesUp(kind, root, best)).isTrue();
    // Only for the cycle does the first local search find a route as good.
    assertThat(takesUp(kind, root, null)).isEqualTo(kind == Kind.CYCLE);
    assertThat(takesUp(kind, damaged, best)).isFalse();
    assertThat(takesUp(kind, saved(kind, 1).tree.newRoot(), best)).isFalse();
    assertThat(holding(new Subtrees(0, 1, root)).isMismatched()).isTrue();
  }

  @Test
  void aRootThatWasStoppedGoesOnWhereItWas() {
    for (Problem problem :
        List.of(
            Problem.ofPoints(Problems.points(200, 2)).build(),
            Town.grid(new Random(0), 10, 0.3, 0.35, 40).problem())) {
      Options.Builder options = Options.builder().threads(1).startingRoute(solveAlone(problem));
      SharedTree first = holding(Subtrees.WHOLE);
      Result cold = solver.solve(problem, options.gapPercent(1.5).sharedTree(first).build());
      SharedTree second = holding(first.checkpoint(ROOMY, 0).kept());
      second.warmStart(first.newRoot());

      Result warm = solver.solve(problem, options.sharedTree(second).build());

      assertThat(List.of(cold.limit(), warm.limit())).containsOnly(Limit.GAP);
      assertThat(cold.progress().nodes()).isZero();
      assertThat(warm.progress().pivots()).isLessThan(cold.progress().pivots() / 4);
    }
  }

  @Test
  void aSolveThatFailsLosesNothing() {
    Problem problem = Kind.LITTLE.problem(0);
    Saved saved = saved(Kind.LITTLE, 0);
    SharedTree tree = holding(saved.kept);
    AtomicBoolean thrown = new AtomicBoolean();
    Solve failing =
        solver.start(
            problem,
            Kind.LITTLE.options(tree).startingRoute(saved.route).build(),
            solve -> {
              boolean isBetter = solve.bestRoute().cost() < saved.route.cost();
              if (isBetter && !thrown.getAndSet(true)) {
                throw new IllegalStateException("the listener fails in mid-dive");
              }
            });
    assertThatThrownBy(failing.result()::join).hasMessageContaining("mid-dive");

    SharedTree next = holding(tree.checkpoint(ROOMY, 0).kept());
    next.offer(failing.bestRoute());

    assertThat(failing.bestRoute().cost()).isGreaterThan(solveAlone(problem).cost());
    assertOptimal(
        solver.solve(problem, Kind.LITTLE.options(next).build()), solveAlone(problem).cost());
  }

  @Test
  void misuseIsRefused() {
    SharedTree tree = holding(Subtrees.WHOLE);
    Options options = Kind.LITTLE.options(tree).nodeLimit(1).build();
    solver.solve(Kind.LITTLE.problem(0), options);
    Route foreign = Kind.CYCLE.problem(0).route(IntStream.range(0, 34).toArray());

    assertThatIllegalStateException()
        .isThrownBy(() -> solver.solve(Kind.LITTLE.problem(0), options))
        .withMessageContaining("one solve");
    assertThatThrownBy(() -> tree.offer(foreign)).isInstanceOf(InvalidProblemException.class);
    assertThatThrownBy(() -> tree.checkpoint(-1, 0)).isInstanceOf(IllegalArgumentException.class);
  }

  /** If the format changes, raise its version, and have this test expect a mismatch. */
  @ParameterizedTest
  @EnumSource
  void checkpointsOfVersionOneStillOpen(Kind kind) {
    String recorded =
        switch (kind) {
          case CYCLE ->
              "AQCY2P+zotbxt5UBtuD9xK/svtRajgWMAgAAEQEPAAAAAAcAAAAAAAABCAEBAAQNAQsEAAAAAAAL"
                  + "AAAAAQAKBgEEAAANAAAMEgEQAAAACAAAAAAAAAEIAAAAAAAQDQELBQAAAAAAAAoBAQEAFwMABBUD"
                  + "BgMABgcBBgkCBg8DBhMDBhUDktYA3w==";
          case WALK ->
              "AQCjy/L2woL+lhWExJyLw9ClxjuWTO5FAAAOAjgAAgIAAQABAAIAARwABg4CNgACAgABAAEAAgAB"
                  + "GwAKDgIIAAICAAEAAQACAAEEAA4OAhAAAgIAAQABAAIAAQgAEg4CAgACAgABAAEAAgABAQAXDgIm"
                  + "AAICAAEAAQACAAETEQYDAAYFAgYJBAYNCgYRDgYVEb08I1A=";
          case LITTLE ->
              "AQDi2tPKxv+33KkB6JrV1o256r/DAb6yB+C6BQABAgwNAAECAAUCABmBBwEGAAkCGBaTEwEKAA0C"
                  + "GRjgHgEOABECFgSzFAESABUCCwq4EwEWABkCEAvKIAEaAB0CBhCCKAEeACECCgHIMwEiACUCAhrY"
                  + "JgEmACkCGgaLLQEqAC0CFxGaLQEuADECEQKPNAEyADUCBw+0LQE2ADkCDxSuWAE6AD0CBQzHWwE+"
                  + "AEECDRLAYQFCAEUCAw6NYgFGAEgCFQUATQIVA5V0AU/baQSbV1E=";
        };
    Route best = kind.best();
    SharedTree tree = holding(new Subtrees(0, 1, Base64.getDecoder().decode(recorded)));
    Solve solve = solver.start(kind.problem(0), kind.options(tree).startingRoute(best).build());

    await(() -> tree.isMismatched() || solve.result().isDone());

    assertThat(tree.isMismatched()).isFalse();
    assertOptimal(solve.result().join(), best.cost());
  }
}
