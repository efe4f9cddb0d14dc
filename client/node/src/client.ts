import { setTimeout as pause } from "node:timers/promises";
import { create, type MessageInitShape } from "@bufbuild/protobuf";
import { Code, RingrouteError } from "./error.js";
import type { Event } from "./gen/ringroute/v1/event_pb.js";
import { JobService, type Job } from "./gen/ringroute/v1/job_pb.js";
import type { Problem } from "./gen/ringroute/v1/problem_pb.js";
import type { Result } from "./gen/ringroute/v1/result_pb.js";
import { SolverService, OptionsSchema } from "./gen/ringroute/v1/solver_pb.js";
import { receiveProof, type ProofWriter } from "./proof.js";
import { present, Transport, type ClientOptions } from "./transport.js";
import { folded } from "./triangle.js";

export type { ClientOptions };

export interface CallOptions {
  /** Cancels the call, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** The contract's options, such as timeLimitSeconds. */
export type SolveOptions = MessageInitShape<typeof OptionsSchema> & CallOptions;

export type AttachedOptions = SolveOptions & {
  /** Asks for a proof, and gets all of it before the result, unless that has `proof.missing`. */
  writeProof?: ProofWriter;
};

export type JobOptions = SolveOptions & {
  /** Makes a repeat of the call return the same job. */
  idempotencyKey?: string;
  /** The most replicas that may work on the job while they are idle. Default: one. */
  replicas?: number | "all";
};

const PAUSE_MS = 500;

/** A proxy reports the death of a server by resetting the stream, which comes as INTERNAL. */
const LOST = [Code.UNAVAILABLE, Code.INTERNAL];

/** A connection to HOST:PORT. Nothing is sent before the first call. */
export class Client {
  readonly #transport: Transport;

  constructor(address = "localhost:50051", options: ClientOptions = {}) {
    this.#transport = new Transport(address, options);
  }

  /** Waits for the proof, or for a limit of the options. */
  async solve(problem: Problem, options: AttachedOptions = {}): Promise<Result> {
    let result;
    for await (const { kind } of this.stream(problem, options)) {
      result = kind.case === "result" ? kind.value : undefined;
    }
    return present(result);
  }

  /** Solves while its events are iterated over. Leaving the loop cancels the solve. */
  async *stream(problem: Problem, options: AttachedOptions = {}): AsyncGenerator<Event> {
    const { solve } = SolverService.method;
    const { writeProof, signal } = options;
    const asked = create(OptionsSchema, options);
    const request = {
      problem: folded(problem),
      options: writeProof ? { ...asked, proof: true } : asked,
    };
    const responses = this.#transport.stream(solve, request, signal);
    for await (const { event } of responses) {
      if (writeProof && event?.kind.case === "result") {
        await receiveProof(event.kind.value, responses, writeProof);
      }
      if (event) {
        yield event;
      }
    }
  }

  /** Stores a job, which outlives this connection, and returns its id. */
  async submit(problem: Problem, options: JobOptions = {}): Promise<string> {
    const replicas = options.replicas === "all" ? -1 : options.replicas;
    const request = {
      problem: folded(problem),
      options,
      idempotencyKey: options.idempotencyKey,
      replicas,
    };
    const { job } = await this.#transport.call(
      JobService.method.submitJob,
      request,
      options.signal,
    );
    return present(job).id;
  }

  /** Follows a job from its current state, and re-attaches after an outage up to so long. */
  async *watch(
    id: string,
    { signal, patienceSeconds = 60 }: CallOptions & { patienceSeconds?: number } = {},
  ): AsyncGenerator<Event> {
    const isNews = newsFilter();
    let sequence = 0n;
    let giveUp: number | undefined;
    for (;;) {
      try {
        for await (const { event } of this.#transport.stream(
          JobService.method.watchJob,
          { id },
          signal,
        )) {
          giveUp = undefined;
          if (event && isNews(event)) {
            event.sequence = ++sequence;
            yield event;
          }
        }
        return;
      } catch (error) {
        const lost = error instanceof RingrouteError && LOST.includes(error.code);
        giveUp ??= performance.now() + 1000 * patienceSeconds;
        if (!lost || performance.now() >= giveUp) {
          throw error;
        }
      }
      await pause(PAUSE_MS);
    }
  }

  /** A job's state so far. */
  async get(id: string, { signal }: CallOptions = {}): Promise<Job> {
    return present((await this.#transport.call(JobService.method.getJob, { id }, signal)).job);
  }

  /** The bytes of the proof of a finished job that was submitted with `proof: true`. */
  async *proof(id: string, { signal }: CallOptions = {}): AsyncGenerator<Uint8Array> {
    for (let offset = 0n, size = 1n; offset < size;) {
      const part = await this.#transport.call(JobService.method.getProof, { id, offset }, signal);
      size = present(part.proof).sizeBytes;
      offset += BigInt(part.chunk.length);
      yield part.chunk;
    }
  }

  /** Ends a job with its best route so far. */
  async stop(id: string, { signal }: CallOptions = {}): Promise<Job> {
    return present((await this.#transport.call(JobService.method.stopJob, { id }, signal)).job);
  }

  /** Forgets a job, and ends it if it is running. */
  async delete(id: string, { signal }: CallOptions = {}): Promise<void> {
    await this.#transport.call(JobService.method.deleteJob, { id }, signal);
  }

  /** Disconnects once the calls under way have ended. */
  close(): void {
    this.#transport.close();
  }
}

/** Hides what a new stream repeats, and any older state with which it starts. */
function newsFilter(): (event: Event) => boolean {
  const told = new Set<string>();
  let cost = Infinity;
  let bound = -Infinity;
  return ({ kind }) => {
    if (kind.case === "started" || kind.case === "reduced") {
      if (told.has(kind.case)) {
        return false;
      }
      told.add(kind.case);
    } else if (kind.case === "incumbent") {
      if (kind.value.cost >= cost) {
        return false;
      }
      cost = kind.value.cost;
    } else if (kind.case === "progress") {
      if (kind.value.cost !== undefined) {
        kind.value.cost = Math.min(kind.value.cost, cost);
      }
      if (kind.value.lowerBound !== undefined) {
        kind.value.lowerBound = bound = Math.max(kind.value.lowerBound, bound);
      }
    }
    return true;
  };
}
