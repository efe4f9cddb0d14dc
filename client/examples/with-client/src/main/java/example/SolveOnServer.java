package example;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.ringroute.client.Labels;
import org.ringroute.client.RingrouteClient;
import org.ringroute.client.read.Input;
import org.ringroute.client.read.ProblemReader;
import org.ringroute.v1.Event;
import org.ringroute.v1.Result;

/**
 * Solves a file on a server, and prints each better cost and then the route or why there is none.
 */
@NullMarked
public final class SolveOnServer {
  private SolveOnServer() {}

  public static void main(String[] args) {
    Input input =
        new ProblemReader().read(Path.of(args.length > 0 ? args[0] : "../bus-streets.csv"));
    String server = System.getenv().getOrDefault("RINGROUTE_SERVER", "localhost:50051");

    try (RingrouteClient client = RingrouteClient.connect(server)) {
      Result result = client.solve(input.request(), SolveOnServer::show);
      if (result.hasTour()) {
        List<String> stops = Labels.of(input.problem()).route(result.getTour());
        System.out.println(result.getStatus() + " " + result.getTour().getCost() + " " + stops);
      } else {
        System.out.println(result.getStatus() + ": " + result.getReason());
      }
    } catch (StatusRuntimeException e) {
      if (e.getStatus().getCode() == Status.Code.UNAVAILABLE) {
        throw new IllegalStateException("is `ringroute serve` running at " + server + "?", e);
      }
      throw e;
    }
  }

  private static void show(Event event) {
    if (event.hasIncumbent()) {
      System.out.println("found " + event.getIncumbent().getCost());
    }
  }
}
