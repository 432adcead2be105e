/**
 * The server, as docs/api.md describes it.
 *
 * @typedef {{id: string, name: string, state: string, reason?: string, trouble?: string, source: string,
 *   electrodes: string[], application: {type: string, mode?: string}}} Session
 * @typedef {{electrode: string, quality: string, advice?: string, samples: number[]}} Trace
 * @typedef {{value: number, threshold: number, waitSeconds?: number}} Evidence
 * @typedef {{segment: number, time: number, traces: Trace[], held: string[],
 *   evidence: Record<string, Evidence | undefined>}} Frame
 * @typedef {{on?: boolean, motion?: {speed: number, turn: number}, fault?: string}} Report
 * @typedef {{prompt?: string, text?: string, phase?: string, since?: number, pace?: number,
 *   parts?: {kind: string, text: string}[][], locked?: boolean, direction?: string, verdict?: string,
 *   waiting?: boolean, proposal?: {direction: string}, x?: number, y?: number,
 *   lock?: {beeps: number[]}}} State
 * @typedef {{type: "frame", data: Frame} | {type: "report", data: Report}
 *   | {type: "state", data: State} | {type: "dropped" | "ended"}} Message
 */

const TIMEOUT_MS = 5000;

/** Takes the token out of a sign-in link, so that it stays out of the history and of bookmarks. */
export function takeTokenFromLink() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    setToken(token);
    history.replaceState(null, "", location.pathname);
  }
}

/** @param {string} token */
export function setToken(token) {
  sessionStorage.setItem("token", token.trim());
}

/** @returns {string} */
export function token() {
  return sessionStorage.getItem("token") ?? "";
}

/** @returns {Promise<Session[] | null>} the sessions, or null without a valid token */
export async function listSessions() {
  if (!/^[!-~]+$/.test(token())) return null;
  const response = await fetch("api/v1/sessions", {
    headers: { Authorization: `Bearer ${token()}` },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.status === 401) return null;
  if (!response.ok) throw new Error(`status ${response.status}`);
  return (await response.json()).items;
}

/**
 * @param {string} id of the session
 * @param {(message: Message) => void} onMessage
 * @returns {WebSocket}
 */
export function follow(id, onMessage) {
  const url = new URL(`api/v1/sessions/${id}/live`, location.href);
  url.protocol = url.protocol.replace("http", "ws");
  const hex = [...token()].map((letter) => letter.charCodeAt(0).toString(16)).join("");
  const socket = new WebSocket(url, ["volition.v1", `bearer.${hex}`]);
  socket.onmessage = (event) => onMessage(JSON.parse(event.data));
  return socket;
}
