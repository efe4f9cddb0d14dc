package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Event;
import org.ringroute.v1.HistoryPoint;
import org.ringroute.v1.Job;
import org.ringroute.v1.Limit;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.Status;

/** Submits and watches jobs while things break, and at the end holds the store to each promise. */
final class Ledger implements AutoCloseable {
  private record Entry(
      String id, SolveRequest request, List<Event> events, CompletableFuture<Result> watched) {}

  private final JobClient jobs;
  private final ExecutorService watchers = Executors.newCachedThreadPool();
  private final List<Entry> entries = new ArrayList<>();

  Ledger(RingrouteClient client) {
    jobs = client.jobs().withPatience(Duration.ofMinutes(3));
  }

  /**
   * Submits some jobs that keep the workers busy for a fault to hit, and small ones behind them.
   */
  void submit(int lasting, int small) {
    for (int i = 0; i < lasting + small; i++) {
      SolveRequest request = i < lasting ? lasting(entries.size()) : Towns.small(entries.size());
      String id = jobs.submit(request).getId();
      List<Event> events = new ArrayList<>();
      var watched = CompletableFuture.supplyAsync(() -> jobs.watch(id, events::add), watchers);
      entries.add(new Entry(id, request, events, watched));
    }
  }

  /** With a tour to start from, so that it has one however slow the machine is. */
  private static SolveRequest lasting(long seed) {
    SolveRequest.Builder request = Towns.lasting(4, seed).toBuilder();
    IntStream.range(0, request.getProblem().getPoints().getXCount())
        .forEach(request.getOptionsBuilder()::addInitialTour);
    return request.build();
  }

  void waitUntilAllHaveEnded() {
    Loopback.waitUntil(
        "every result", () -> entries.stream().allMatch(entry -> entry.watched().isDone()));
  }

  /** The attempts that took a job over from another. */
  int takeovers(RingrouteClient client) {
    return client.jobs().list().mapToInt(job -> Math.max(0, job.getAttempts() - 1)).sum();
  }

  void assertEachHasOneRightResult(int count) {
    waitUntilAllHaveEnded();
    entries.forEach(entry -> assertRight(entry.request(), entry.watched().join()));
    assertThat(jobs.list().map(Job::getId))
        .hasSize(count)
        .containsExactlyInAnyOrderElementsOf(entries.stream().map(Entry::id).toList());
    for (Entry entry : entries) {
      Job job = jobs.get(entry.id());
      Result result = job.getResult();
      assertThat(result).isEqualTo(entry.watched().join());
      assertThat(entry.events()).filteredOn(Event::hasResult).hasSize(1);
      assertThat(entry.events())
          .filteredOn(Event::hasIncumbent)
          .map(event -> event.getIncumbent().getCost())
          .isSortedAccordingTo(Comparator.reverseOrder())
          .endsWith(result.getTour().getCost());
      assertThat(entry.events())
          .map(event -> event.getProgress().getLowerBound())
          .allMatch(bound -> bound <= result.getLowerBound());
      assertThat(job.getHistoryList()).map(HistoryPoint::getLowerBound).isSorted();
    }
  }

  private static void assertRight(SolveRequest request, Result result) {
    Towns.assertIsTourOf(request, result.getTour());
    if (request.getOptions().getTimeLimitSeconds() > 0) {
      assertThat(result.getLimit()).isEqualTo(Limit.LIMIT_TIME);
    } else {
      assertThat(result.getStatus()).isEqualTo(Status.STATUS_OPTIMAL);
      assertThat(result.getTour().getCost()).isEqualTo(Towns.optimum(request));
    }
  }

  @Override
  public void close() {
    watchers.shutdownNow();
  }
}
