/** @import { Report, Session } from "../server/types.js" */

/** @type {Record<string, string>} */
export const APPLICATIONS = {
  switch: "Switch",
  speller: "Speller",
  robot: "Robot",
  gaze: "Gaze control",
  wheelchair: "Wheelchair",
};

/** @param {string} type of an application */
export const titleOf = (type) =>
  APPLICATIONS[type] ?? (type === "monitor" ? "Signal check" : plain(type));

/** @param {string} name such as double-blink */
export const plain = (name) => capital(name.replaceAll("-", " "));

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} text */
export const sentence = (text) => capital(text).replace(/[^.!?]$/, "$&.");

/** @param {string} instant */
export const when = (instant) =>
  new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {number} bytes */
export const size = (bytes) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** @param {number} seconds */
export const duration = (seconds) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** @param {string} quality */
export const toneOf = (quality) => ({ good: "good", mains: "warn" })[quality] ?? "bad";

/** @param {Report} [report] */
export function deviceState({ on, motion, fault, outcome } = {}) {
  if (fault) return "Fault";
  if (outcome === "emergency") return "Held by the emergency stop";
  if (outcome === "unsupervised") return "Held, as the API was away";
  if (outcome === "skewed") return "Held, as clocks disagree";
  if (motion) return motion.speed || motion.turn ? "Moving" : "Still";
  return on === undefined ? "Unknown" : on ? "On" : "Off";
}

/**
 * A running application's state in a few words.
 * @param {Session} session
 * @returns {string}
 */
export function summary({ application: { type }, view }) {
  if (!view) return "Starting";
  if (type === "speller")
    return view.text ? `“${view.text.slice(-40).trim()}”` : "Nothing typed yet";
  if (type === "wheelchair") return view.locked ? "Locked" : `Unlocked, ${view.direction}`;
  if (type === "robot") return view.waiting ? "Waiting" : "Scanning";
  if (type === "gaze")
    return view.proposal ? `${plain(view.proposal.direction)}?` : plain(view.phase);
  if (type === "calibration") return `Cue ${view.number} of ${view.count}`;
  return "Ready";
}
