import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import type { DescMessage, DescMethod, MessageInitShape, MessageShape } from "@bufbuild/protobuf";
import * as grpc from "@grpc/grpc-js";
import { Code, RingrouteError } from "./error.js";

export interface ClientOptions {
  /** The secret of a bearer token, if the server wants one. */
  token?: string;
  /** Turns TLS on. PEM: the authority to trust (default: public ones) and, for mutual TLS, ours. */
  tls?: { ca?: Buffer; cert?: Buffer; key?: Buffer };
}

type Method<I, O> = Omit<DescMethod, "input" | "output"> & { input: I; output: O };

/** Carries the contract's messages over a gRPC channel. */
export class Transport {
  readonly #address: string;
  readonly #channel: grpc.Client;
  readonly #metadata = new grpc.Metadata();

  constructor(address: string, { token, tls }: ClientOptions) {
    const credentials = tls
      ? grpc.credentials.createSsl(tls.ca, tls.key, tls.cert)
      : grpc.credentials.createInsecure();
    this.#address = address;
    this.#channel = new grpc.Client(address, credentials, {
      // The server limits requests, and is trusted with the size of its answers.
      "grpc.max_receive_message_length": -1,
      "grpc.max_reconnect_backoff_ms": 5000,
      // Finds a server that vanished without a word.
      "grpc.keepalive_time_ms": 30_000,
    });
    if (token) {
      this.#metadata.set("authorization", `Bearer ${token}`);
    }
  }

  /** Yields a call's responses. Leaving the loop, or the signal, cancels the call. */
  async *stream<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    signal?: AbortSignal,
  ): AsyncGenerator<MessageShape<O>> {
    signal?.throwIfAborted();
    const call = this.#channel.makeServerStreamRequest(
      `/${method.parent.typeName}/${method.name}`,
      (bytes: Uint8Array) => Buffer.from(bytes),
      (bytes) => fromBinary(method.output, bytes),
      toBinary(method.input, create(method.input, request)),
      this.#metadata.clone(),
    );
    const cancel = () => call.cancel();
    call.on("error", () => {}); // Cancelling raises an error after the loop has stopped listening.
    signal?.addEventListener("abort", cancel);
    try {
      yield* call as AsyncIterable<MessageShape<O>>;
    } catch (error) {
      signal?.throwIfAborted();
      const { code, details } = error as Partial<grpc.ServiceError>;
      throw typeof code === "number"
        ? new RingrouteError(code, this.#advice(code) + (details || Code[code]), { cause: error })
        : error;
    } finally {
      signal?.removeEventListener("abort", cancel);
      cancel();
    }
  }

  /** Makes a call that has one response, which on the wire is a stream of one. */
  async call<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    signal?: AbortSignal,
  ): Promise<MessageShape<O>> {
    let only: MessageShape<O> | undefined;
    for await (const response of this.stream(method, request, signal)) {
      only = response;
    }
    return present(only);
  }

  close(): void {
    this.#channel.close();
  }

  /** A server can answer UNAVAILABLE too, but then the channel has not failed. */
  #advice(code: Code): string {
    const state = this.#channel.getChannel().getConnectivityState(false);
    return code === Code.UNAVAILABLE && state === grpc.connectivityState.TRANSIENT_FAILURE
      ? `cannot reach a server at ${this.#address}; start one with \`ringroute serve\`, or check the address and TLS: `
      : "";
  }
}

/** A part of an answer that the contract says is always there. */
export function present<T>(part: T | undefined): T {
  if (part === undefined) {
    throw new RingrouteError(Code.INTERNAL, "the server's answer is incomplete");
  }
  return part;
}
