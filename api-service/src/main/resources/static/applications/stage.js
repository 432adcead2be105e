/** @import { Frame, Report, Session, Settings, State } from "../server/types.js" */
/** @import { Live } from "../server/live.js" */
import { h, say } from "../kit/dom.js";
import { animate } from "../kit/repeat.js";
import { toneOf } from "../kit/words.js";
import { calibration } from "./calibration.js";
import { gaze } from "./gaze.js";
import { lamp } from "./lamp.js";
import { monitor } from "./monitor.js";
import { robot } from "./robot.js";
import { speller } from "./speller.js";
import { wheelchair } from "./wheelchair.js";

/**
 * @typedef {{state: State, report: Report, frame: Frame, time: number}} Moment
 * @typedef {{parts: Element[], draw: (moment: Moment) => void}} Picture
 * @typedef {(settings: Settings, own: boolean) => Picture} Painter `own` is the participant's own screen, which sounds
 */

/** @type {Record<string, Painter>} */
const PAINTERS = { monitor, calibration, switch: lamp, speller, robot, gaze, wheelchair };

/**
 * An application as its user sees it. Without a signal it is veiled, so that nothing old looks live.
 * @param {Session} session
 * @param {Live} live
 * @param {AbortSignal} left
 * @param {boolean} own
 */
export function stage({ application }, live, left, own) {
  const { parts, draw } = PAINTERS[application.type](application, own);
  const warning = h("p", { class: "warning", role: "status" });
  const element = h("div", `stage ${application.type}`, parts, warning);
  animate(left, () => {
    const { state, report, frame, time } = live;
    element.classList.toggle("veiled", !frame || !state);
    const bad = frame?.traces.find((trace) => toneOf(trace.quality) === "bad");
    if (!frame) say(warning, "Waiting for the signal…");
    else if (application.type === "monitor") say(warning, "");
    else
      say(
        warning,
        bad
          ? `${bad.electrode}: ${bad.advice}`
          : report.fault
            ? `The device failed: ${report.fault}.`
            : "",
      );
    if (state && frame && time !== undefined) draw({ state, report, frame, time });
  });
  return element;
}
