package org.ringroute.service.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ringroute.service.solve.SolveState;
import org.ringroute.v1.Event;
import org.ringroute.v1.Progress;
import org.ringroute.v1.Result;
import org.ringroute.v1.SolveRequest;
import org.ringroute.v1.SolveResponse;
import org.ringroute.v1.SolverServiceGrpc;
import org.ringroute.v1.Tour;

@Timeout(120)
class EventStreamTest {
  private static final int STATES = 20_000;

  @Test
  void readerThatFallsBehindSkipsToTheLatestStateAndNoBufferGrows() throws Exception {
    CompletableFuture<EventStream<SolveResponse>> opened = new CompletableFuture<>();
    var service =
        new SolverServiceGrpc.SolverServiceImplBase() {
          @Override
          public void solve(SolveRequest request, StreamObserver<SolveResponse> responses) {
            opened.complete(
                new EventStream<>(
                    responses, event -> SolveResponse.newBuilder().setEvent(event).build()));
          }
        };
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    Server server = NettyServerBuilder.forAddress(address).addService(service).build().start();
    ManagedChannel channel =
        NettyChannelBuilder.forAddress(server.getListenSockets().get(0))
            .usePlaintext()
            .flowControlWindow(64 << 10)
            .build();
    try {
      Iterator<SolveResponse> unread =
          SolverServiceGrpc.newBlockingStub(channel).solve(SolveRequest.getDefaultInstance());
      Tour large = Tour.newBuilder().addAllLegWeights(Collections.nCopies(1000, 1.0)).build();
      SolveState state = SolveState.FRESH;
      for (int cost = STATES; cost > 0; cost--) {
        Tour tour = large.toBuilder().setCost(cost).build();
        state =
            new SolveState(0, 0, 0, null, null, tour, Progress.getDefaultInstance(), null, null);
        opened.get().accept(state);
      }
      opened.get().accept(state.endedWith(Result.getDefaultInstance()));

      List<Event> events =
          ImmutableList.copyOf(unread).stream().map(SolveResponse::getEvent).toList();
      List<Event> incumbents = events.stream().filter(Event::hasIncumbent).toList();
      assertThat(incumbents).hasSizeLessThan(30); // 8 KB each: the window and one write buffer.
      assertThat(incumbents.get(incumbents.size() - 1).getIncumbent().getCost()).isEqualTo(1);
      assertThat(events.get(events.size() - 1).hasResult()).isTrue();
    } finally {
      channel.shutdownNow();
      server.shutdownNow();
    }
  }
}
