package org.ringroute.page;

import com.google.gson.JsonObject;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringroute.client.internal.Printable;
import org.ringroute.client.read.Input;
import org.ringroute.client.write.ResultFormat;
import org.ringroute.service.solve.MemoryAccount;
import org.ringroute.service.solve.MemoryAccount.Reservation;
import org.ringroute.v1.GetProofResponse;
import org.ringroute.v1.Job;
import org.ringroute.v1.Problem;
import org.ringroute.v1.SubmitJobRequest;

/** The JSON endpoints. */
final class Api {
  static final String PREFIX = "/api/";

  private static final Pattern OF_ONE_SOLVE = Pattern.compile("solves/([^/]+)(/.*)?");

  /** A problem as a message, and as the text that is made of it. */
  private static final int BYTES_PER_PROBLEM_BYTE = 16;

  private final Catalog catalog;
  private final Uploads uploads;
  private final MemoryAccount memory;
  private final Streams streams = new Streams();

  /** By path, then by method. */
  private final Map<String, Map<String, Endpoint>> routes =
      Map.of(
          "server", Map.of("GET", this::describe),
          "events", Map.of("GET", this::followList),
          "solves", Map.of("GET", this::list, "POST", this::submit),
          "solves/ID", Map.of("GET", this::get, "DELETE", this::delete),
          "solves/ID/events", Map.of("GET", this::follow),
          "solves/ID/stop", Map.of("POST", this::stop),
          "solves/ID/graph", Map.of("GET", this::graph),
          "solves/ID/result", Map.of("GET", this::download),
          "solves/ID/proof", Map.of("GET", this::proof));

  /** The id is empty unless the path names a solve. */
  private record Call(Exchange exchange, String owner, String id) {
    String parameter(String name, String otherwise) {
      return Objects.toString(exchange.query().getValue(name), otherwise);
    }

    String pageToken() {
      return parameter("page-token", "");
    }
  }

  private interface Endpoint {
    void answer(Call call) throws IOException;
  }

  Api(Catalog catalog, Uploads uploads, MemoryAccount memory) {
    this.catalog = catalog;
    this.uploads = uploads;
    this.memory = memory;
  }

  void answer(Exchange exchange, String owner) throws IOException {
    String path = exchange.path().substring(PREFIX.length());
    Matcher solve = OF_ONE_SOLVE.matcher(path);
    boolean named = solve.matches();
    var methods = routes.get(named ? "solves/ID" + Objects.toString(solve.group(2), "") : path);
    if (methods == null) {
      throw Errors.of(Status.NOT_FOUND, "there is no such endpoint; see docs/http.md");
    }
    Endpoint endpoint = methods.get(exchange.method());
    if (endpoint == null) {
      var allowed = new TreeSet<>(methods.keySet());
      exchange.header("Allow", String.join(", ", allowed));
      throw Errors.of(Status.UNIMPLEMENTED, "use " + String.join(" or ", allowed));
    }
    endpoint.answer(new Call(exchange, owner, named ? solve.group(1) : ""));
  }

  private void describe(Call call) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("caller", call.owner());
    json.addProperty("keepsJobs", catalog.keepsJobs());
    json.addProperty("maxFileBytes", uploads.maxFileBytes());
    json.addProperty("maxFormBytes", uploads.maxFormBytes());
    json.add("examples", Example.all());
    call.exchange().sendJson(200, json.toString());
  }

  private void list(Call call) throws IOException {
    call.exchange().sendJson(200, listing(call));
  }

  private void followList(Call call) throws IOException {
    streams.repeat(call.exchange(), List.of(call.owner(), call.pageToken()), () -> listing(call));
  }

  private String listing(Call call) {
    return SolveJson.of(catalog.list(call.owner(), call.pageToken()));
  }

  private void submit(Call call) throws IOException {
    String key = Objects.toString(call.exchange().header("Idempotency-Key"), "");
    Query query = new Query(call.exchange().query());
    SubmitJobRequest.Builder submission = SubmitJobRequest.newBuilder().setIdempotencyKey(key);
    query.applyTo(submission);
    String answer;
    try (Reservation reservation = memory.open()) {
      Input input =
          uploads
              .read(call.exchange(), query, reservation)
              .read(id -> catalog.storeOf(call.owner(), id).request(call.owner(), id));
      submission.setProblem(input.request().getProblem()).setOptions(input.request().getOptions());
      Job job = catalog.submit(call.owner(), submission.build(), reservation);
      call.exchange().header("Location", "solves/" + job.getId());
      answer = SolveJson.submitted(job, !catalog.keepsJobs(), input.warnings());
    }
    call.exchange().sendJson(201, answer);
  }

  private void get(Call call) throws IOException {
    SolveStore store = store(call);
    Job job = store.get(call.owner(), call.id());
    call.exchange().sendJson(200, SolveJson.of(job, store.isAttached(), 0));
  }

  private void follow(Call call) throws IOException {
    streams.follow(call.exchange(), store(call), call.owner(), call.id());
  }

  private void stop(Call call) throws IOException {
    SolveStore store = store(call);
    Job job = store.stop(call.owner(), call.id());
    call.exchange().sendJson(200, SolveJson.of(job, store.isAttached(), 0));
  }

  private void delete(Call call) throws IOException {
    store(call).delete(call.owner(), call.id());
    call.exchange().sendJson(200, "{}");
  }

  private void graph(Call call) throws IOException {
    Problem problem = store(call).request(call.owner(), call.id()).getProblem();
    try (Reservation unused = reserveFor(problem)) {
      call.exchange().sendJson(200, GraphJson.of(problem));
    }
  }

  private void download(Call call) throws IOException {
    ResultFormat format = ResultFormat.named(call.parameter("format", "json"));
    SolveStore store = store(call);
    Job job = store.get(call.owner(), call.id());
    if (!job.hasResult()) {
      String why = job.getFailure().isEmpty() ? "has not ended; wait, or stop it" : "has failed";
      throw Errors.of(Status.FAILED_PRECONDITION, "the solve " + why);
    }
    if (format.needsRoute() && !job.getResult().hasTour()) {
      throw Errors.of(
          Status.FAILED_PRECONDITION, Printable.noRoute(job.getResult()) + "; ask for format=json");
    }
    Problem problem = store.request(call.owner(), call.id()).getProblem();
    try (Reservation unused = reserveFor(problem)) {
      String text = format.text(job.getName(), problem, job.getResult());
      String file = job.getId() + "." + format.extension();
      call.exchange().header("Content-Disposition", "attachment; filename=" + file);
      call.exchange().send(200, format.mediaType(), text);
    }
  }

  /** A failure after the first part cuts the answer short of its length. */
  private void proof(Call call) throws IOException {
    SolveStore store = store(call);
    GetProofResponse part = store.proof(call.owner(), call.id(), 0);
    long size = part.getProof().getSizeBytes();
    call.exchange().header("Content-Type", "application/octet-stream");
    call.exchange().header("Content-Length", Long.toString(size));
    call.exchange().header("Content-Disposition", "attachment; filename=" + call.id() + ".proof");
    for (long sent = 0; ; ) {
      call.exchange().sendPart(part.getChunk().asReadOnlyByteBuffer());
      sent += part.getChunk().size();
      if (sent >= size) {
        return;
      }
      try {
        part = store.proof(call.owner(), call.id(), sent);
      } catch (StatusRuntimeException e) {
        throw new IOException("the proof broke off", e);
      }
    }
  }

  private SolveStore store(Call call) {
    return catalog.storeOf(call.owner(), call.id());
  }

  private Reservation reserveFor(Problem problem) {
    long bytes = (long) BYTES_PER_PROBLEM_BYTE * problem.getSerializedSize();
    return memory.reserve(Math.min(bytes, memory.capacity() / 4));
  }
}
