/** @import { Painter } from "./stage.js" */
import { h, say, set, svg } from "../kit/dom.js";
import { beep } from "../kit/sound.js";
import { how } from "./instructions.js";

/** The directions in the order of the scan, from the robot's right to its left. */
const DIRECTIONS = ["Right", "Half right", "Ahead", "Half left", "Left"];

/** @type {Record<string, string | undefined>} */
const VERDICTS = {
  "no-target": "The last scan found no target. ",
  "bad-signal": "The signal was too poor in the last scan. ",
};

/** @type {Painter} */
export function robot({ gestures }, own) {
  const marks = DIRECTIONS.map((_, index) => {
    const [x, y] = [Math.cos((index * Math.PI) / 4) * 80, -Math.sin((index * Math.PI) / 4) * 80];
    return svg(
      "g",
      { class: "mark", transform: `translate(${x} ${y})` },
      svg("circle", { r: 17 }),
      svg("text", {}),
    );
  });
  const arrow = svg("path", { class: "pointer", d: "M52 0L-12 15L-2 0L-12-15z" });
  const headline = h("p", { class: "headline", role: "status" });
  const progress = h("progress", { max: 1, "aria-label": "Time in this direction" });
  const caption = h("p", "caption");
  let before = 0;
  return {
    parts: [
      svg(
        "svg",
        { viewBox: "-102 -102 204 124", class: "figure", "aria-hidden": "true" },
        marks,
        arrow,
      ),
      headline,
      progress,
      caption,
    ],
    draw({ state: { waiting, start, window, probabilities, verdict = "" }, time }) {
      const windows = start === undefined ? -1 : (time - start) / window;
      const facing = Math.min(DIRECTIONS.length, Math.floor(windows)) - 1;
      const target = verdict.startsWith("target-") ? Number(verdict.slice(7)) / 45 : -1;
      const lit = windows < 0 && !waiting ? target : facing;
      if (own && facing !== before && facing >= 0) beep();
      before = facing;
      marks.forEach((mark, index) => {
        mark.classList.toggle("lit", index === lit);
        say(
          mark.children[1],
          index < probabilities.length ? `${Math.round(100 * probabilities[index])}%` : "",
        );
      });
      set(arrow, { transform: `rotate(${-45 * (lit < 0 ? 2 : lit)})` });
      progress.value = Math.max(0, windows) % 1;
      const [title, guide] = waiting
        ? ["Waiting", how(gestures.start, "to start")]
        : words(windows, facing, target);
      say(headline, title);
      say(caption, (VERDICTS[verdict] ?? "") + guide);
    },
  };
}

/**
 * @param {number} windows since the scan began
 * @param {number} facing
 * @param {number} target
 */
function words(windows, facing, target) {
  if (windows < 0)
    return [target < 0 ? "Turning back" : `Going: ${DIRECTIONS[target].toLowerCase()}`, "Relax."];
  return facing < 0
    ? ["Relax", "The scan is about to begin."]
    : [`${DIRECTIONS[facing]}?`, "Do your mental task if this is your way. Otherwise, relax."];
}
