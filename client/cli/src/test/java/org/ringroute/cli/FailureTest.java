package org.ringroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Status;
import java.io.IOException;
import java.net.ConnectException;
import org.junit.jupiter.api.Test;
import org.ringroute.service.solve.Refusals;

class FailureTest {
  @Test
  void aServerThatAnswersIsNotCalledUnreachable() {
    Status answer = Status.UNAVAILABLE.withDescription("the job database is not available");
    assertThat(Failure.of(answer.asRuntimeException()).message())
        .isEqualTo("the server is unavailable: the job database is not available");
    Status silence = Status.UNAVAILABLE.withCause(new ConnectException("Connection refused"));
    assertThat(Failure.of(silence.asRuntimeException()).message())
        .startsWith("cannot reach the server: nothing takes connections");
  }

  @Test
  void theWordsOfACauseDecideNothing() {
    Status odd = Status.UNAVAILABLE.withCause(new IOException("not an SSL/TLS record"));

    assertThat(Failure.of(odd.asRuntimeException()).message())
        .isEqualTo("cannot reach the server: not an SSL/TLS record");
  }

  @Test
  void theServicesOwnRefusalsGetNoAdviceOnTheTransport() {
    assertThat(Failure.of(Refusals.full("the queue is full")).message())
        .isEqualTo("the server refused: the queue is full; try again later");
    assertThat(Failure.of(Refusals.shuttingDown()).message())
        .isEqualTo("the server is unavailable: the server is shutting down");
  }

  @Test
  void theHeapThatIsAdvisedIsLargerThanTheOneThatRanOut() {
    String advice = Failure.of(new OutOfMemoryError()).message();

    assertThat(Long.parseLong(advice.replaceAll("\\D", "")) << 30)
        .isGreaterThanOrEqualTo(2 * Runtime.getRuntime().maxMemory());
  }
}
