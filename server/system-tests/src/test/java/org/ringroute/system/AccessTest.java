package org.ringroute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ringroute.client.Credentials;
import org.ringroute.client.JobClient;
import org.ringroute.client.RingrouteClient;
import org.ringroute.v1.Job;

/** A server with mutual TLS and tokens, and clients that lack one thing or another. */
@Timeout(300)
class AccessTest {
  private static final String BUSES = "secret-of-the-buses";
  private static final String TRAMS = "secret-of-the-trams";

  @TempDir static Path folder;
  private static Replica server;
  private static Credentials certified;

  @BeforeAll
  static void start() throws IOException {
    certify("ca", null);
    certify("server", "ca");
    certify("client", "ca");
    certify("stranger", null);
    Files.writeString(folder.resolve("tokens"), "buses " + BUSES + "\ntrams " + TRAMS + "\n");
    server =
        new Replica(
            Map.of(
                "RINGROUTE_DATA_DIR", folder.toString(),
                "RINGROUTE_TLS_CERT", pem("server").toString(),
                "RINGROUTE_TLS_KEY", key("server").toString(),
                "RINGROUTE_TLS_CLIENT_CA", pem("ca").toString(),
                "RINGROUTE_TOKENS", folder.resolve("tokens").toString(),
                "RINGROUTE_LOG_FORMAT", "json"));
    certified = Credentials.NONE.trusting(pem("ca")).withCertificate(pem("client"), key("client"));
    server.waitUntilReady();
  }

  @AfterAll
  static void noSecretReachedTheLog() {
    server.close();
    assertThat(server.process().output()).doesNotContain("secret-of");
  }

  private static void certify(String name, String issuer) {
    List<Object> command =
        new ArrayList<>(List.of("openssl", "req", "-x509", "-nodes", "-days", 2));
    command.addAll(
        List.of("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-subj", "/CN=" + name));
    command.addAll(
        List.of("-addext", "subjectAltName=IP:127.0.0.1", "-out", pem(name), "-keyout", key(name)));
    if (issuer != null) {
      command.addAll(List.of("-CA", pem(issuer), "-CAkey", key(issuer)));
    }
    Child.run(command.toArray());
  }

  private static Path pem(String name) {
    return folder.resolve(name + ".pem");
  }

  private static Path key(String name) {
    return folder.resolve(name + ".key");
  }

  private static void assertRefused(Credentials credentials, String code) {
    try (RingrouteClient client = RingrouteClient.connect(server.address(), credentials)) {
      assertThatThrownBy(() -> client.solve(Towns.small(1).getProblem()))
          .hasMessageStartingWith(code);
      assertThatThrownBy(() -> client.jobs().withPatience(Duration.ZERO).list())
          .hasMessageStartingWith(code);
    }
  }

  @Test
  void missingOrWrongTokenIsRefused() {
    assertRefused(certified, "UNAUTHENTICATED");
    assertRefused(certified.withToken("secret-of-the-ferries"), "UNAUTHENTICATED");
  }

  @Test
  void untrustedOrMissingCertificateIsRefusedOnEitherSide() {
    Credentials good = certified.withToken(BUSES);
    assertRefused(good.withCertificate(pem("stranger"), key("stranger")), "UNAVAILABLE");
    assertRefused(good.trusting(pem("stranger")), "UNAVAILABLE");
    assertRefused(Credentials.NONE.trusting(pem("ca")).withToken(BUSES), "UNAVAILABLE");
    assertRefused(Credentials.NONE.withToken(BUSES), "UNAVAILABLE");
  }

  @Test
  void endpointsOfThePageNeedTheSameCertificateAndToken() {
    String address = "127.0.0.1:" + server.httpPort + "/api/server";
    String token = "Authorization: Bearer " + BUSES;
    Function<String, String> as =
        name ->
            Loopback.curl(
                "--cacert",
                pem("ca"),
                "--cert",
                pem(name),
                "--key",
                key(name),
                "-H",
                token,
                "https://" + address);

    assertThat(as.apply("client")).contains("\"caller\":\"buses\"");
    assertThat(as.apply("stranger")).startsWith("curl: (");
    assertThat(Loopback.curl("--cacert", pem("ca"), "-H", token, "https://" + address))
        .startsWith("curl: (");
    assertThat(Loopback.curl("-H", token, "http://" + address)).contains("use https");
  }

  @Test
  void tokenSeesOnlyItsOwnJobs() {
    try (RingrouteClient buses =
            RingrouteClient.connect(server.address(), certified.withToken(BUSES));
        RingrouteClient trams =
            RingrouteClient.connect(server.address(), certified.withToken(TRAMS))) {
      String id = buses.jobs().submit(Towns.small(1), "same key").getId();
      JobClient other = trams.jobs();
      String own = other.submit(Towns.small(1), "same key").getId();

      assertThat(other.list().map(Job::getId)).containsExactly(own).doesNotContain(id);
      assertThatThrownBy(() -> other.get(id)).hasMessageStartingWith("NOT_FOUND");
      assertThatThrownBy(() -> other.request(id)).hasMessageStartingWith("NOT_FOUND");
      assertThatThrownBy(() -> other.watch(id, event -> {})).hasMessageStartingWith("NOT_FOUND");
      assertThatThrownBy(() -> other.stop(id)).hasMessageStartingWith("NOT_FOUND");
      assertThatThrownBy(() -> other.delete(id)).hasMessageStartingWith("NOT_FOUND");
      assertThat(buses.jobs().watch(id, event -> {}).getTour().getCost())
          .isEqualTo(Towns.optimum(Towns.small(1)));

      List<JsonObject> log =
          server
              .process()
              .output()
              .lines()
              .map(line -> JsonParser.parseString(line).getAsJsonObject())
              .toList();
      assertThat(log)
          .filteredOn(line -> line.get("mdc").toString().contains(id))
          .map(line -> line.get("formattedMessage").getAsString())
          .contains("Started on 15 vertices for buses");
    }
  }

  @Test
  void commandLineHasTheMatchingOptions() {
    List<Object> command =
        Child.ringroute(
            "solve",
            "../../client/examples/paper-search.csv",
            "--json",
            "--server=" + server.address(),
            "--tls-ca=" + pem("ca"),
            "--tls-cert=" + pem("client"),
            "--tls-key=" + key("client"));
    try (Child with = new Child("solve", Map.of("RINGROUTE_TOKEN", BUSES), command);
        Child without = new Child("solve", Map.of(), command)) {
      assertThat(with.exitCode()).as(with::output).isZero();
      assertThat(with.output()).contains("\"status\":\"OPTIMAL\"");
      assertThat(without.exitCode()).isEqualTo(1);
      assertThat(without.output()).contains("this server needs a token");
    }
  }
}
