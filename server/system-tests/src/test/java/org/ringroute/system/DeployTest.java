package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Holds the files of deploy/ that cannot run here to the documented rules of their tools. */
class DeployTest {
  private static final String POD = "spec.template.spec.";
  private static final String SLEEP = POD + "containers.0.lifecycle.preStop.exec.command.1";
  private static final String GRACE = POD + "terminationGracePeriodSeconds";

  /** CoreDNS's cache as Kubernetes installs it, and the validity in replicas.conf. */
  private static final int STALE_NAMES_SECONDS = 30 + 2;

  @Test
  void autoscalerKeepsFivePodsThatHaveOneJobEach() throws IOException {
    assertThat(wantedPods(Map.of("ringroute_solves_running", 5, "ringroute_busy", 5))).isEqualTo(5);
    assertThat(wantedPods(Map.of("ringroute_solves_running", 10, "ringroute_busy", 5)))
        .isEqualTo(5);
    assertThat(wantedPods(Map.of("ringroute_solves_running", 3, "ringroute_busy", 3))).isEqualTo(3);
  }

  @Test
  void autoscalerAddsPodsForWaitingSubtrees() throws IOException {
    assertThat(wantedPods(Map.of("ringroute_busy", 2, "ringroute_subtrees_waiting", 400)))
        .isEqualTo(8);
  }

  @Test
  void replicasRollMoreSlowlyThanTheirNamesAreCached() throws IOException {
    JsonElement replicas = read("replicas.yaml", "Deployment");

    assertThat(at(replicas, "spec.minReadySeconds").getAsInt()).isGreaterThan(STALE_NAMES_SECONDS);
    assertThat(at(replicas, SLEEP).getAsInt()).isGreaterThan(STALE_NAMES_SECONDS);
    assertThat(at(replicas, GRACE).getAsInt()).isGreaterThan(at(replicas, SLEEP).getAsInt() + 20);
  }

  @Test
  void balancerTakesConnectionsWhileItIsDroppedAndThenDrainsThem() throws IOException {
    JsonElement balancer = read("balancer.yaml", "Deployment");

    assertThat(Cluster.DEPLOY.resolve("nginx/nginx.conf"))
        .content()
        .contains("shutdown_timeout 25s");
    assertThat(at(balancer, SLEEP).getAsInt()).isPositive();
    assertThat(at(balancer, GRACE).getAsInt()).isGreaterThan(at(balancer, SLEEP).getAsInt() + 25);
  }

  @Test
  void replicaThatIsDownRaisesAnAlertWhateverItsScrapeIsCalled() {
    Child.run("promtool", "test", "rules", "src/test/resources/alerts-test.yml");
  }

  /** The autoscaler's rule: the most, over its metrics, of the total divided by the target. */
  private static int wantedPods(Map<String, Integer> totals) throws IOException {
    double most = 0;
    JsonElement scaler = read("scaling.yaml", "HorizontalPodAutoscaler");
    for (JsonElement metric : at(scaler, "spec.metrics").getAsJsonArray()) {
      JsonElement source = at(metric, metric.getAsJsonObject().has("pods") ? "pods" : "external");
      int total = totals.getOrDefault(at(source, "metric.name").getAsString(), 0);
      most = Math.max(most, total / at(source, "target.averageValue").getAsDouble());
    }
    return (int) Math.ceil(most);
  }

  private static JsonElement read(String file, String kind) throws IOException {
    String text = Files.readString(Cluster.DEPLOY.resolve("kubernetes").resolve(file));
    return Streams.stream(new Yaml().loadAll(text))
        .map(new Gson()::toJsonTree)
        .filter(document -> at(document, "kind").getAsString().equals(kind))
        .findFirst()
        .orElseThrow();
  }

  private static JsonElement at(JsonElement root, String path) {
    JsonElement part = root;
    for (String step : path.split("\\.", -1)) {
      part =
          part.isJsonArray()
              ? part.getAsJsonArray().get(Integer.parseInt(step))
              : part.getAsJsonObject().get(step);
      assertThat(part).as(path).isNotNull();
    }
    return part;
  }
}
