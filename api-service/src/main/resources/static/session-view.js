/** @import { Frame, Message, Report, Session, State } from "./api.js" */
import { follow } from "./api.js";
import { Chart } from "./chart.js";
import { describe } from "./describe.js";
import { byId, show, showStatus } from "./dom.js";
import { announce, keepTime } from "./sound.js";

const TRACE_RATE = 128;
const SILENCE_MS = 2500;

/** One session's signal, evidence and device. It never shows a state that it has stopped hearing of. */
export class SessionView {
  #signal;
  #evidence;
  /** @type {WebSocket | undefined} */
  #socket;
  #frameAt = performance.now();
  #reportAt = performance.now();
  #deviceFault = "";
  /** @type {State} */
  #state = {};
  #time = Infinity;

  /** @param {Session} session */
  constructor(session) {
    this.id = session.id;
    const { electrodes, application } = session;
    this.#signal = new Chart(byId("signal"), {
      height: 280,
      lanes: electrodes,
      dashed: electrodes.map(() => false),
    });
    this.#evidence = new Chart(byId("evidence"), { height: 190, dashed: [false, true] });
    show("electrodes", "0.5 to 40 Hz, scaled to fit");
    show("source", session.source);
    show("mode", [application.type, application.mode ?? ""].join(" "));
    this.#forgetSignal();
    this.#showReport({});
  }

  /**
   * Connects again if need be, and says how things stand. It is called every second.
   * @param {Session | undefined} session as the server has it now; undefined if that does not answer
   */
  refresh(session) {
    const running = session?.state === "running";
    if (running && (this.#socket?.readyState ?? WebSocket.CLOSED) === WebSocket.CLOSED) {
      this.#socket = follow(this.id, (message) => this.#accept(message));
    }
    const silent = performance.now() - this.#frameAt > SILENCE_MS;
    if (silent || !running) this.#forgetSignal();
    if (performance.now() - this.#reportAt > SILENCE_MS) this.#showReport({});
    if (running)
      showStatus(
        silent ? `No signal: ${session.trouble ?? "check the source and the services"}` : "Live",
        silent,
      );
    else if (session)
      showStatus(`This session ${session.state}: ${session.reason}`, session.state === "failed");
  }

  close() {
    if (this.#socket) this.#socket.onmessage = null;
    this.#socket?.close();
    this.#signal.close();
    this.#evidence.close();
  }

  /** @param {Message} message */
  #accept(message) {
    if (message.type === "frame") {
      this.#frameAt = performance.now();
      keepTime(this.#state, this.#time, message.data.time);
      this.#time = message.data.time;
      this.#plot(message.data);
      this.#describe(message.data);
      show("state", describe(this.#state, message.data.time));
    } else if (message.type === "state") {
      this.#showState(message.data);
    } else if (message.type === "report") {
      this.#reportAt = performance.now();
      this.#showReport(message.data);
    }
  }

  /** @param {Frame} frame */
  #plot({ time, traces, evidence }) {
    const count = Math.max(1, ...traces.map((trace) => trace.samples.length));
    const newestTick = Math.floor(time * TRACE_RATE);
    for (let age = count - 1; age >= 0; age--) {
      this.#signal.add(
        (newestTick - age) / TRACE_RATE,
        traces.map((trace) => trace.samples.at(-1 - age) ?? null),
      );
    }
    const closure = Object.values(evidence)[0];
    this.#evidence.add(time, closure ? [closure.value, closure.threshold] : []);
  }

  /** @param {Frame} frame */
  #describe({ traces, held, evidence }) {
    const closure = evidence["eye-closure"];
    const wait = closure?.waitSeconds ? `; ready in ${Math.ceil(closure.waitSeconds)} s` : "";
    if (held.includes("eyes-closed")) show("eyes", "closed");
    else show("eyes", closure ? `no closure${wait}` : "unknown");
    const faults = traces
      .filter((trace) => trace.advice)
      .map((trace) => `${trace.electrode}: ${trace.advice}`);
    show("advice", [...faults, this.#deviceFault].join(" ").trim());
    byId("session").classList.remove("stale");
  }

  /** @param {State} state */
  #showState(state) {
    announce(this.#state, state);
    this.#state = state;
  }

  /** @param {Report} report */
  #showReport({ on, motion, fault }) {
    let state = on === undefined ? "Unknown" : on ? "On" : "Off";
    if (motion) state = motion.speed || motion.turn ? "Moving" : "Still";
    show("lamp", state);
    byId("bulb").className = state.toLowerCase();
    this.#deviceFault = fault ? `The device failed: ${fault}.` : "";
  }

  #forgetSignal() {
    show("eyes", "unknown");
    show("advice", "");
    byId("session").classList.add("stale");
  }
}
