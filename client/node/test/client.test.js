// Runs against the real servers that client/check starts.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http2 from "node:http2";
import net from "node:net";
import { buffer } from "node:stream/consumers";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  Client,
  Code,
  folded,
  fromEdges,
  fromMatrix,
  fromPoints,
  fromStreets,
  legs,
  Metric,
  route,
  Status,
} from "ringroute";

const { RINGROUTE_SERVER, RINGROUTE_TLS_SERVER, RINGROUTE_TLS_DIR, RINGROUTE_TEST_TOKEN } =
  process.env;
assert.ok(RINGROUTE_SERVER, "RINGROUTE_SERVER is not set; run client/check");
const client = new Client(RINGROUTE_SERVER);
after(() => client.close());

// prettier-ignore
const paper = fromEdges(
  [[1, 2, 10], [1, 4, 5], [1, 5, 7], [1, 6, 18], [2, 3, 23], [2, 4, 15], [2, 6, 8], [3, 4, 25],
    [3, 5, 24], [4, 6, 23], [5, 6, 11]],
  { required: [[1, 5], [2, 6], [3, 4]], start: 2 },
);
let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) % 1e6;
const endless = fromPoints(Array.from({ length: 5000 }, () => ({ x: random(), y: random() })));
const bounded = { threads: 1, timeLimitSeconds: 120 };

test("solves the paper's example", async () => {
  const { status, tour } = await client.solve(paper);

  assert.deepEqual([status, tour.cost], [Status.OPTIMAL, 79]);
  assert.match(route(paper, tour).join(""), /^(265143|234156)$/);
});

test("takes a matrix and shapes", async () => {
  // prettier-ignore
  const rows = [[0, 1, null], [9, 0, 2], [4, 9, 0]];
  const path = fromMatrix(rows, { labels: ["a", "b", "c"], shape: "path", end: "a" });
  const walk = fromMatrix(rows, { shape: "walk", required: [[1, 0]], visit: [] });

  assert.deepEqual(route(path, (await client.solve(path)).tour), ["b", "c", "a"]);
  assert.equal((await client.solve(walk)).tour.cost, 10);
});

test("sends the triangle of a symmetric matrix, and no other's", async () => {
  // prettier-ignore
  const rows = (there, back = there) =>
    [[9, 1, 20, 300], [1, 9, there, null], [20, back, 9, 4000], [300, null, 4000, 9]];
  const cost = async (problem) => (await client.solve(problem)).tour.cost;
  const symmetric = fromMatrix(rows(5));

  assert.equal(await cost(symmetric), 4306);
  assert.equal(symmetric.graph.value.weights.length, 16);
  assert.deepEqual(folded(symmetric).graph.value.weights, [1, 20, 300, 5, Infinity, 4000]);
  assert.equal(await cost(fromMatrix(rows(5, 2))), 4303);
  // A refusal gives the weight's place in what was sent.
  await assert.rejects(client.solve(fromMatrix(rows(-Infinity))), /weights\[3]/);
  await assert.rejects(client.submit(fromMatrix(rows(-Infinity))), /weights\[3]/);
  await assert.rejects(cost(fromMatrix(rows(-Infinity), { directed: true })), /weights\[6]/);
  await assert.rejects(cost(fromMatrix(rows(NaN))), /weights\[6].*NaN/);
  await assert.rejects(cost(fromMatrix(rows(5, NaN))), /weights\[9].*NaN/);
});

test("takes places by latitude and longitude", async () => {
  // Over the pole, they are a sixth of a great circle apart.
  const places = [0, 180].map((lon) => ({ lat: 60, lon }));
  const { tour } = await client.solve(fromPoints(places, { shape: "path" }));

  assert.ok(Math.abs(tour.cost - (6371008.8 * Math.PI) / 3) < 1, `it costs ${tour.cost}`);
  assert.deepEqual(fromPoints([{ x: 1, y: 2, lat: 3, lon: 4 }]), fromPoints([{ x: 1, y: 2 }]));
  assert.throws(() => fromPoints(places, { metric: Metric.GEO }), /x and y for Metric.GEO/);
  assert.throws(() => fromPoints([...places, { x: 1, y: 2 }]), /lon of point 2/);
  assert.throws(() => fromPoints([{ lat: 1, lng: 2 }]), /lon of point 0/);
});

test("takes no string for its letters", async () => {
  // prettier-ignore
  const line = (rules) => fromEdges([["n", "o", 1], ["o", "e", 10]], rules);
  const walk = async (visit) =>
    (await client.solve(line({ shape: "walk", required: [["n", "o"]], visit }))).tour.cost;

  assert.deepEqual([await walk("none"), await walk("all"), await walk(["e"])], [2, 22, 22]);
  assert.throws(() => line({ visit: "one" }), /visit is "one", but must be all, none or an array/);
  assert.throws(() => line({ required: ["no", "oe"] }), /required edge 0 is "no", not an array/);
  assert.throws(() => line({ required: "all" }), /required is "all", not an array/);
  assert.throws(() => line({ directed: "false" }), /directed is "false", not a boolean/);
  assert.throws(() => fromMatrix([[0]], { labels: "a" }), /labels is "a", not an array/);
  assert.throws(() => fromPoints([], { metric: "geo" }), /metric is "geo"/);
});

const streets = [
  { from: "Depot", to: "Mill", weight: 400, oneWay: true, required: true },
  { from: "Mill", to: "Hill", weight: 300, reverseWeight: 120, both: true },
  { from: "Hill", to: "Depot", weight: 250 },
];
const town = (rules) =>
  fromStreets(streets, { shape: "walk", start: "Depot", visit: [], ...rules });

test("takes streets and tells their legs", async () => {
  const problem = town({ turns: [["Mill", "Hill", "Depot", 20]], uTurns: 50 });

  assert.deepEqual(legs(problem, (await client.solve(problem)).tour).map(Object.values), [
    ["Depot", "Mill", 400, 0, 0, false, true],
    ["Mill", "Hill", 300, 0, 1, false, true],
    ["Hill", "Mill", 120, 50, 1, true, true],
    ["Mill", "Hill", 300, 50, 1, false, false],
    ["Hill", "Depot", 250, 20, 2, false, false],
  ]);
  assert.equal((await client.solve(town())).tour.cost, 1370);
  assert.equal((await client.solve(town({ uTurns: "dead-ends" }))).tour.cost, 1870);
});

test("does not guess what a street means", () => {
  const [first] = streets;

  assert.throws(() => fromStreets([{ ...first, oneway: true }]), /has "oneway"/);
  assert.throws(() => fromStreets([{ ...first, oneWay: "no" }]), /"no", not a boolean/);
  assert.throws(() => fromStreets([{ ...first, reverseWeight: 1 }]), /yet has a reverse weight/);
  assert.throws(() => town({ turns: [["Mill", "Pond", "Hill", 1]] }), /"Pond"/);
  assert.throws(() => town({ uTurns: false }), /uTurns is "false"/);
});

test("streams until aborted", async () => {
  const abort = new AbortController();
  let tour;

  await assert.rejects(
    async () => {
      for await (const { kind } of client.stream(endless, { ...bounded, signal: abort.signal })) {
        if (kind.case === "incumbent") tour = kind.value;
        if (kind.case === "progress" && tour) abort.abort();
      }
    },
    { name: "AbortError" },
  );
  assert.equal(new Set(tour.vertices).size, 5000);
});

test("leaving the loop cancels the solve without an error", async () => {
  for await (const { kind } of client.stream(endless, bounded)) {
    if (kind.case === "started") break;
  }

  assert.equal((await client.solve(paper)).tour.cost, 79);
});

test("re-attaches to a job", async (t) => {
  const [host, port] = RINGROUTE_SERVER.split(":");
  const sockets = [];
  const proxy = net.createServer((near) => {
    const far = net.connect(port, host);
    sockets.push(...[near, far].map((socket) => socket.on("error", () => {})));
    near.pipe(far).pipe(near);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const watcher = new Client(`127.0.0.1:${proxy.address().port}`);
  const cut = () => sockets.forEach((socket) => socket.destroy());
  t.after(() => [watcher.close(), proxy.close(), cut()]);
  const id = await client.submit(endless, bounded);

  let stopped, result;
  const kinds = [];
  for await (const { kind, sequence } of watcher.watch(id)) {
    assert.equal(Number(sequence), kinds.push(kind.case));
    if (kinds.includes("incumbent") && kinds.includes("reduced") && !stopped) {
      cut();
      stopped = (await client.stop(id)).result;
    }
    result = kind.value;
  }

  assert.deepEqual(
    kinds.filter((kind) => kind === "started" || kind === "reduced"),
    ["started", "reduced"],
  );
  assert.equal(result.status, Status.FEASIBLE);
  assert.deepEqual([result, (await client.get(id)).result], [stopped, stopped]);
  assert.ok(sockets.length > 2, "a second connection was made");
  await client.delete(id);
  await assert.rejects(client.get(id), { code: Code.NOT_FOUND });
});

test("re-attaches after a reset stream", async (t) => {
  let calls = 0;
  const proxy = http2.createServer().on("stream", (stream) => {
    stream.on("error", () => {}).resume();
    if (++calls === 1) {
      stream.close(http2.constants.NGHTTP2_INTERNAL_ERROR);
    } else {
      const headers = { "content-type": "application/grpc", "grpc-status": Code.NOT_FOUND };
      stream.respond(headers, { endStream: true });
    }
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const watcher = new Client(`127.0.0.1:${proxy.address().port}`);
  t.after(() => [watcher.close(), proxy.close()]);

  await assert.rejects(watcher.watch("job").next(), { code: Code.NOT_FOUND });
});

test("says how to start a server only if none answers", async (t) => {
  const busy = http2.createServer().on("stream", (stream) => {
    const headers = { "grpc-status": Code.UNAVAILABLE, "grpc-message": "busy" };
    stream
      .resume()
      .respond({ "content-type": "application/grpc", ...headers }, { endStream: true });
  });
  const gone = net.createServer();
  const clients = [];
  for (const server of [busy, gone]) {
    await once(server.listen(0, "127.0.0.1"), "listening");
    clients.push(new Client(`127.0.0.1:${server.address().port}`));
  }
  await once(gone.close(), "close");
  t.after(() => [...clients, busy].forEach((each) => each.close()));
  const advice = { code: Code.UNAVAILABLE, message: /127\.0\.0\.1:\d+.*ringroute serve/ };

  await assert.rejects(clients[0].solve(paper), { code: Code.UNAVAILABLE, message: "busy" });
  await assert.rejects(clients[1].solve(paper), advice);
  await assert.rejects(clients[1].submit(paper), advice);
});

const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

test("gets the proofs of a solve and a job", async () => {
  const chunks = [];
  const solved = await client.solve(paper, { writeProof: (chunk) => chunks.push(chunk) });
  const id = await client.submit(paper, { proof: true });
  let watched;
  for await (const { kind } of client.watch(id)) watched = kind.value;

  assert.equal(solved.proof.sha256, digest(Buffer.concat(chunks)));
  assert.equal(watched.proof.sha256, digest(await buffer(client.proof(id))));
  assert.equal((await client.solve(paper, { proof: true })).tour.cost, 79);
});

test("gets proofs of several chunks", async () => {
  const size = 150_000;
  const ring = fromEdges(Array.from({ length: size }, (_, i) => [i, (i + 1) % size, random()]));
  const [ofSolve, ofJob] = [[], []];
  const solved = await client.solve(ring, { writeProof: (chunk) => ofSolve.push(chunk) });
  const id = await client.submit(ring, { proof: true });
  let watched;
  for await (const { kind } of client.watch(id)) watched = kind.value;
  for await (const chunk of client.proof(id)) ofJob.push(chunk);

  assert.ok(ofSolve.length > 1 && ofJob.length > 1, "each came in several chunks");
  assert.equal(solved.proof.sha256, digest(Buffer.concat(ofSolve)));
  assert.equal(watched.proof.sha256, digest(Buffer.concat(ofJob)));
});

test("keeps a result whose proof cannot be written", async () => {
  const writeProof = () => Promise.reject(new Error("no room"));
  const { tour, proof } = await client.solve(paper, { writeProof });

  assert.equal(tour.cost, 79);
  assert.match(proof.missing, /no room/);
});

test("asks for replicas", async () => {
  const asked = async (replicas) => client.get(await client.submit(paper, { replicas }));

  assert.deepEqual([(await asked(3)).replicas, (await asked("all")).replicas], [3, -1]);
});

test("keeps the details of a refusal", async () => {
  await assert.rejects(
    client.solve(fromEdges([["A", "B", NaN]])),
    ({ cause }) => cause.metadata.get("grpc-status-details-bin").length === 1,
  );
});

test("reports bad input", async () => {
  const naming = (message) => ({ code: Code.INVALID_ARGUMENT, message });

  await assert.rejects(client.solve(fromEdges([["A", "B", NaN]])), naming(/weights.*NaN/));
  assert.throws(() => fromEdges([["A", "B", 1]], { required: [["A", "Q"]] }), naming(/"Q"/));
  assert.throws(() => fromEdges([["A", "B", 1]], { require: [] }), naming(/"require"/));
  assert.throws(() => fromMatrix([[0, 1], [1]]), naming(/row 1/));
  assert.throws(() => fromEdges([["A", "B", null]]), naming(/edge 0 is "null"/));
  assert.throws(() => fromMatrix([[""]]), naming(/row 0 is ""/));
  assert.throws(() => fromPoints([{ x: 1, y: null }]), naming(/y of point 0/));
});

test("uses TLS and a token", async (t) => {
  const [cert, key] = ["cert", "key"].map((name) =>
    readFileSync(`${RINGROUTE_TLS_DIR}/${name}.pem`),
  );
  const [known, unknown] = [RINGROUTE_TEST_TOKEN, "wrong"].map(
    (token) => new Client(RINGROUTE_TLS_SERVER, { token, tls: { ca: cert, cert, key } }),
  );
  t.after(() => [known.close(), unknown.close()]);

  assert.equal((await known.solve(paper)).tour.cost, 79);
  await assert.rejects(unknown.solve(paper), { code: Code.UNAUTHENTICATED });
});

const example = fileURLToPath(new URL("../example.js", import.meta.url));

test("the example says why there is no route", () => {
  const fork = [example, "Station:Market", "Station:School"];
  const { status, stdout, stderr } = spawnSync(process.execPath, fork, { encoding: "utf8" });

  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /^INFEASIBLE: .*Station/);
});

test("the example runs", () => {
  assert.match(execFileSync(process.execPath, [example], { encoding: "utf8" }), /^18 \[/);
});
