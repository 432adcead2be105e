/** @import { Session } from "../server/types.js" */
import { h } from "../kit/dom.js";
import { chip } from "../kit/parts.js";
import { deviceState, HINDRANCES, plain, sentence, toneOf } from "../kit/words.js";

import { applicationOf } from "../server/catalog.js";

/** From this lag on, a mover's commands come close to expiring. */
const SLOW_MS = 200;

/** For so long, a new session without a signal is no trouble. */
const STARTING_MS = 4000;

/** @param {Session} session */
export const hasDevice = ({ application, moves }) =>
  moves || applicationOf(application.type)?.device === "switch";

/**
 * What an operator should see to in a running session, if anything.
 * @param {Session} session
 * @returns {string}
 */
export function troubleOf({ signal, trouble, report, recording, createdAt, view }) {
  if (view?.help === "sending") return "they are calling for help";
  if (trouble) return `no signal: ${trouble}`;
  if (!signal && Math.abs(Date.now() - Date.parse(createdAt)) < STARTING_MS) return "";
  if (!signal) return "no signal yet. If this lasts, check the headset and the services";
  if (toneOf(signal.quality) === "bad") return badContact(signal, view);
  if (report?.fault) return `the device failed: ${report.fault}`;
  const hindrance = HINDRANCES[view?.hindrance ?? ""];
  if (hindrance) return `their gestures are ignored, because ${hindrance.now}`;
  return recording?.reason ? `the recording stopped: ${recording.reason}` : "";
}

/**
 * @param {NonNullable<Session["signal"]>} signal
 * @param {Session["view"]} view
 */
const badContact = ({ advice, without }, view) =>
  without && !view?.hindrance
    ? `going on without ${without.join(", ")}. ${sentence(advice)}`
    : advice;

/**
 * A running session's signal, lag, device and recording.
 * @param {Session} session
 */
export function facts(session) {
  const { signal, report } = session;
  const entries = {
    Signal: signal ? chip(toneOf(signal.quality), plain(signal.quality)) : chip("bad", "None"),
    Lag:
      signal && signal.lagMs >= SLOW_MS
        ? chip("warn", `${signal.lagMs} ms`)
        : `${signal?.lagMs ?? "–"} ms`,
    Device: hasDevice(session) ? `${deviceState(report)} (${session.device ?? "virtual"})` : "None",
    Recording: session.record && !session.recording ? "On" : "Off",
  };
  return h(
    "dl",
    "facts",
    Object.entries(entries).map(([name, value]) =>
      h("div", "", h("dt", "", name), h("dd", "", value)),
    ),
  );
}
