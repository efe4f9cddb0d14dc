// Calls the server. The token travels in a header and never in a cookie, so the browser does not
// send it on another site's behalf.

const TOKEN = "ringroute-token";
const RETRY_MILLIS = 1000;
/** The server sends a line every second, so this much silence means a dead connection. */
const SILENCE_MILLIS = 20_000;
const PASSING = ["UNAVAILABLE", "RESOURCE_EXHAUSTED"];

export class ApiError extends Error {
  /** @param {{error: string, code: string}} answer */
  constructor({ error, code }) {
    super(error);
    this.code = code;
  }
}

/** Sends "online", "offline" and "unauthenticated". */
export const connection = new EventTarget();

export function hasToken() {
  return sessionStorage.getItem(TOKEN) !== null;
}

/** @param {string | null} secret */
export function setToken(secret) {
  if (secret === null) sessionStorage.removeItem(TOKEN);
  else sessionStorage.setItem(TOKEN, secret);
}

/**
 * @param {string} path
 * @param {RequestInit} [request]
 * @returns {Promise<Response>} a successful one; all else is thrown as an ApiError
 */
export async function call(path, request) {
  const headers = new Headers();
  if (hasToken()) headers.set("Authorization", `Bearer ${sessionStorage.getItem(TOKEN)}`);
  const response = await fetch(`api/${path}`, { ...request, headers }).catch(() => {
    throw new ApiError({ error: "the server cannot be reached", code: "UNAVAILABLE" });
  });
  if (response.ok) return response;
  if (response.status === 401) connection.dispatchEvent(new Event("unauthenticated"));
  const lasting = response.status === 413 ? { code: "TOO_LARGE" } : {};
  const fromProxy = { error: `the answer was HTTP ${response.status}`, code: "UNAVAILABLE" };
  throw new ApiError({ ...(await response.json().catch(() => fromProxy)), ...lasting });
}

/**
 * Fetches JSON, trying again while the server is away or full.
 * @param {string} path
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} undefined if it was aborted
 */
export function get(path, signal) {
  return persist(signal, async () => {
    const json = await (await call(path, { signal })).json();
    connection.dispatchEvent(new Event("online"));
    return json;
  });
}

/**
 * Hands each line of a stream to a reader until that returns true, connecting again as needed.
 * A hidden tab lets go, since a browser allows a server only six connections over all tabs.
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {(line: any) => boolean} read
 */
export async function follow(path, signal, read) {
  await persist(signal, async () => {
    while (document.hidden) await visibilityChange();
    const attempt = new AbortController();
    const quit = () => attempt.abort();
    document.addEventListener("visibilitychange", quit, { signal: attempt.signal });
    let watchdog = setTimeout(quit, SILENCE_MILLIS);
    try {
      const response = await call(path, { signal: AbortSignal.any([signal, attempt.signal]) });
      for await (const line of lines(response)) {
        if (signal.aborted) return;
        clearTimeout(watchdog);
        watchdog = setTimeout(quit, SILENCE_MILLIS);
        connection.dispatchEvent(new Event("online"));
        if (line === "") continue;
        const json = JSON.parse(line);
        if (json.error) throw new ApiError(json);
        if (read(json)) return;
      }
      throw new ApiError({ error: "the stream was cut off", code: "UNAVAILABLE" });
    } finally {
      clearTimeout(watchdog);
      quit();
    }
  });
}

/**
 * @template T
 * @param {AbortSignal | undefined} signal
 * @param {() => Promise<T>} attempt
 */
async function persist(signal, attempt) {
  while (!signal?.aborted) {
    try {
      return await attempt();
    } catch (error) {
      if (signal?.aborted) break;
      if (!(error instanceof ApiError && PASSING.includes(error.code))) throw error;
      if (error.code === "UNAVAILABLE" && !document.hidden) {
        connection.dispatchEvent(new Event("offline"));
      }
      await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
    }
  }
  return undefined;
}

/**
 * The whole lines of an answer, up to its end or to where it breaks off.
 * @param {Response} response
 */
async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (;;) {
    const part = await reader?.read().catch(() => undefined);
    if (!part || part.done) return;
    const pieces = part.value.split("\n");
    pieces[0] = rest + pieces[0];
    rest = pieces.pop() ?? "";
    yield* pieces;
  }
}

function visibilityChange() {
  return new Promise((resume) => {
    document.addEventListener("visibilitychange", resume, { once: true });
  });
}
