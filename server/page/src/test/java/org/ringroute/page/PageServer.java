package org.ringroute.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.ringroute.service.NetworkServer;
import org.ringroute.service.ServerSettings;
import org.ringroute.service.access.Access;
import org.ringroute.service.jobs.JobSettings;
import org.ringroute.service.solve.Limits;
import org.ringroute.service.solve.MemoryAccount;

/** A real server with its page on free loopback ports, and an HTTP client for it. */
final class PageServer implements AutoCloseable {
  static final int MAX_MESSAGE_BYTES = 1 << 18;
  static final int MAX_VERTICES = 3000;

  static {
    System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
  }

  final NetworkServer server;
  MemoryAccount memory;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  PageServer(Path folder, Access access) throws IOException {
    this(folder, access, 1024L << 20);
  }

  PageServer(Path folder, Access access, long memoryBytes) throws IOException {
    this(folder, access, memoryBytes, MAX_MESSAGE_BYTES);
  }

  PageServer(Path folder, Access access, long memoryBytes, int messageBytes) throws IOException {
    ServerSettings settings =
        new ServerSettings(
            "127.0.0.1",
            0,
            0,
            messageBytes,
            access,
            new Limits(2, 2, 4, 4, Duration.ZERO, MAX_VERTICES, memoryBytes),
            new JobSettings(folder, null, 1000, Duration.ofDays(1), 5));
    server =
        NetworkServer.start(
            settings,
            (solves, jobs, http) -> {
              memory = solves.memory();
              LivePage.extension(settings, List.of("Routes.example")).attach(solves, jobs, http);
            });
  }

  static JsonObject json(HttpResponse<String> response) {
    return JsonParser.parseString(response.body()).getAsJsonObject();
  }

  /** The text at a path of members, such as "result.tour.cost". */
  static String at(JsonObject json, String path) {
    int dot = path.indexOf('.');
    return dot < 0
        ? json.get(path).getAsString()
        : at(json.getAsJsonObject(path.substring(0, dot)), path.substring(dot + 1));
  }

  HttpResponse<String> get(String path, String... headers) {
    return send("GET", path, new byte[0], BodyHandlers.ofString(), headers);
  }

  HttpResponse<String> post(String path, String body, String... headers) {
    return send("POST", path, body.getBytes(UTF_8), BodyHandlers.ofString(), headers);
  }

  /** Posts a form whose parts are given as a role, a file's name and its text, again and again. */
  HttpResponse<String> postForm(String path, String... parts) {
    StringBuilder form = new StringBuilder();
    for (int i = 0; i < parts.length; i += 3) {
      form.append(
          "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
              .formatted(parts[i], parts[i + 1], parts[i + 2]));
    }
    return post(path, form + "--cut--\r\n", "Content-Type", "multipart/form-data; boundary=cut");
  }

  HttpResponse<String> delete(String path, String... headers) {
    return send("DELETE", path, new byte[0], BodyHandlers.ofString(), headers);
  }

  /** The lines of a stream that are not empty. Close it. */
  Stream<JsonObject> follow(String path, String... headers) {
    return send("GET", path, new byte[0], BodyHandlers.ofLines(), headers)
        .body()
        .filter(line -> !line.isEmpty())
        .map(line -> JsonParser.parseString(line).getAsJsonObject());
  }

  /** Follows a solve that has just been submitted to its last line. */
  JsonObject end(HttpResponse<String> submitted, String... headers) {
    if (submitted.statusCode() != 201) {
      throw new AssertionError(submitted.body());
    }
    String path = "/api/solves/" + at(json(submitted), "id") + "/events";
    try (Stream<JsonObject> lines = follow(path, headers)) {
      return lines.reduce((earlier, later) -> later).orElseThrow();
    }
  }

  <T> HttpResponse<T> send(
      String method, String path, byte[] body, BodyHandler<T> handler, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.httpPort() + path))
            .method(method, BodyPublishers.ofByteArray(body));
    try {
      return client.send(
          (headers.length > 0 ? request.headers(headers) : request).build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
