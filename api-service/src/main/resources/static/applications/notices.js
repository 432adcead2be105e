/** @import { Live } from "../server/live.js" */
/** @import { Alert, Session } from "../server/types.js" */
import { h, say } from "../kit/dom.js";
import { beep, speak } from "../kit/sound.js";
import { HINDRANCES, toneOf } from "../kit/words.js";
import { screenOf } from "../server/catalog.js";
import { hasDevice } from "../widgets/status.js";
import { blockers } from "./instructions.js";

/** A trouble is spoken once it has lasted this long, so that a passing one stays quiet. */
const LASTING_MS = 2000;
const COMING_MS = 600_000;

/** @type {Record<string, string | undefined>} */
const CALLS = {
  sending: "Your call for help has not arrived yet. It is being sent.",
  arrived: "Your call for help has arrived. Nobody has answered yet.",
  coming: "Help is coming.",
};

const MISSED = "There was an interruption. If you were calling for help, choose it again.";

/**
 * What the person must know whatever their application shows: why gestures are ignored, and how their call for help stands.
 * @param {Session} session
 * @param {Live} live
 * @param {boolean} own whether it is their own screen, which speaks
 */
export function notices(session, live, own) {
  const call = h("p", { class: "call", role: "status" });
  const warning = h("p", { class: "warning", role: "status" });
  const tellCall = announcer(0);
  const tellTrouble = announcer(LASTING_MS);
  let hadSignal = false;
  function draw() {
    const { help, missed } = live.state ?? {};
    const callWords = CALLS[help ?? ""] ?? "";
    const pending = help === "sending" || help === "arrived";
    hadSignal ||= Boolean(live.frame);
    const trouble = hadSignal ? troubleOf(session, live, pending) : "";
    say(call, callWords);
    call.className = `call ${help ?? ""}`;
    say(
      warning,
      hadSignal
        ? trouble || badElectrode(session, live, own) || (missed && !pending ? MISSED : "")
        : "Waiting for the signal…",
    );
    if (own) {
      // A call that arrives at once is not first announced as being on its way.
      tellCall(callWords, help === "sending" ? LASTING_MS : 0, help === "coming");
      tellTrouble(trouble);
    }
  }
  return { call, warning, draw };
}

/**
 * How a call stands that was made in a session which is no longer on show.
 * @param {string | undefined} person
 */
export function earlierCall(person) {
  const element = h("p", { class: "call", role: "status" });
  const tell = announcer(0);
  let waiting = false;
  let comingUntil = 0;
  /**
   * @param {Alert[]} alerts that nobody has acknowledged
   * @param {string | undefined} shown the session that tells of its own call
   */
  function draw(alerts, shown) {
    const now = alerts.some(
      ({ participant, session }) => participant === person && session !== shown,
    );
    if (waiting && !alerts.some(({ participant }) => participant === person))
      comingUntil = performance.now() + COMING_MS;
    waiting = now;
    const help = waiting ? "arrived" : performance.now() < comingUntil ? "coming" : "";
    say(element, CALLS[help] ?? "");
    element.className = `call ${help}`;
    tell(CALLS[help] ?? "", 0, help === "coming");
  }
  return { element, draw };
}

/**
 * Why no gesture gets through, if none does.
 * @param {Session} session
 * @param {Live} live
 * @param {boolean} calling
 */
function troubleOf(session, live, calling) {
  const { type } = session.application;
  const help =
    screenOf(type)?.offersHelp?.(session.application) && !calling
      ? " No call for help has arrived."
      : "";
  if (type === "monitor") return live.frame ? "" : "Waiting for the signal…";
  if (!live.frame) return `Your signal is not getting through.${help}`;
  if (live.isUnanswered)
    return `The application is not answering, so your gestures do nothing.${help}`;
  if (hasDevice(session) && live.isUnreported)
    return "The device is not answering, so your gestures do nothing.";
  if (live.report.fault) return `The device failed: ${live.report.fault}.`;
  const hindrance = HINDRANCES[live.state?.hindrance ?? ""];
  return hindrance ? `Your gestures are ignored, because ${hindrance.now}.${help}` : "";
}

/**
 * A bad electrode, with what to do. Only staff are told of one that is merely left out.
 * @param {Session} session
 * @param {Live} live
 * @param {boolean} own
 */
function badElectrode({ application, gestures }, { frame }, own) {
  if (!frame || application.type === "monitor") return "";
  const without = Object.values(frame.evidence).flatMap((each) => each.without ?? []);
  const all = frame.traces.filter(({ quality }) => toneOf(quality) === "bad");
  const bad =
    Object.values(gestures).flatMap((working) => blockers(working, frame))[0] ??
    all.find(({ electrode }) => !without.includes(electrode));
  if (bad) return `${bad.electrode}: ${bad.advice}`;
  return own || !all.length
    ? ""
    : `Left out: ${all.map(({ electrode }) => electrode).join(", ")}. Gestures still count, as the other electrodes suffice.`;
}

/**
 * Returns a function that speaks each new text once, when it has stood for a while.
 * @param {number} usualMs
 */
function announcer(usualMs) {
  let latest = { text: "", since: 0, told: true };
  return (/** @type {string} */ text, afterMs = usualMs, chimes = false) => {
    if (text !== latest.text) latest = { text, since: performance.now(), told: !text };
    if (latest.told || performance.now() - latest.since < afterMs) return;
    latest.told = true;
    if (chimes) [523, 659, 784].forEach((frequency, index) => beep(frequency, 0.18 * index));
    speak(text, true);
  };
}
