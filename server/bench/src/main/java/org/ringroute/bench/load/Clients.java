package org.ringroute.bench.load;

import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Recorder;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SolveResponse;
import org.ringroute.v1.SolverServiceGrpc;

/** The three kinds of client, each on connections of its own, and the tally of what they got. */
final class Clients {
  private static final int UNREAD_CALLS_KEPT = 5;

  final Recorder latencyMicros = new Recorder(3);
  final LongAdder wrong = new LongAdder();
  final LongAdder lost = new LongAdder();
  final LongAdder refused = new LongAdder();
  final LongAdder vanished = new LongAdder();
  final LongAdder unread = new LongAdder();

  private final int port;
  private final List<Sample> samples;
  private final long endsAt;

  Clients(int port, List<Sample> samples, int seconds) {
    this.port = port;
    this.samples = samples;
    endsAt = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
  }

  /** Asks again as soon as it has an answer, and checks each. */
  void ask(Random random) {
    ManagedChannel channel = connection().build();
    while (goesOn()) {
      Sample sample = samples.get(random.nextInt(samples.size()));
      long start = System.nanoTime();
      try {
        Result last = Result.getDefaultInstance();
        var solver =
            SolverServiceGrpc.newBlockingStub(channel).withDeadlineAfter(1, TimeUnit.MINUTES);
        for (var events = solver.solve(sample.request()); events.hasNext(); ) {
          last = events.next().getEvent().getResult();
        }
        latencyMicros.recordValue((System.nanoTime() - start) / 1000);
        wrong.add(sample.isSolvedBy(last) ? 0 : 1);
      } catch (StatusRuntimeException e) {
        (e.getStatus().getCode() == Status.Code.RESOURCE_EXHAUSTED ? refused : lost).increment();
        pause(random, 1);
      }
    }
    channel.shutdownNow();
  }

  /** Starts an endless solve, and drops its connection once that is running. */
  void vanish(Random random) {
    while (goesOn()) {
      pause(random, 5);
      ManagedChannel channel = connection().build();
      try {
        var events = SolverServiceGrpc.newBlockingStub(channel).solve(Sample.chatty(0));
        while (events.next().getEvent().hasQueued() && goesOn()) {
          // It vanishes from the queue only when the run is over.
        }
        vanished.increment();
      } catch (StatusRuntimeException e) {
        refused.increment();
      } finally {
        channel.shutdownNow();
      }
    }
  }

  /** Starts solves and takes no byte of their answers, which the server therefore cannot send. */
  void neverRead(Random random) {
    ManagedChannel channel = connection().flowControlWindow(16).build();
    Deque<ClientCall<SolveRequest, SolveResponse>> calls = new ArrayDeque<>();
    while (goesOn()) {
      pause(random, 5);
      var call = channel.newCall(SolverServiceGrpc.getSolveMethod(), CallOptions.DEFAULT);
      call.start(new ClientCall.Listener<>() {}, new Metadata());
      call.sendMessage(Sample.chatty(0.2));
      call.halfClose();
      calls.add(call);
      unread.increment();
      if (calls.size() > UNREAD_CALLS_KEPT) {
        calls.remove().cancel("never read", null);
      }
    }
    channel.shutdownNow();
  }

  private NettyChannelBuilder connection() {
    return NettyChannelBuilder.forAddress("127.0.0.1", port).usePlaintext().directExecutor();
  }

  private boolean goesOn() {
    return System.nanoTime() - endsAt < 0;
  }

  private static void pause(Random random, int meanSeconds) {
    LockSupport.parkNanos((long) ((0.5 + random.nextDouble()) * meanSeconds * 1e9));
  }
}
