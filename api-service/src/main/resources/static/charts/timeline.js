/** @import { Gesture } from "../server/types.js" */
/** @import { Live } from "../server/live.js" */
import { h, say } from "../kit/dom.js";
import { duration, plain } from "../kit/words.js";
import { familyOf, familyTitle, gestureKinds } from "../server/catalog.js";

const SPAN_SECONDS = 60;

/** @type {Record<string, string | undefined>} */
const SIGNS = {
  "double-blink": "2",
  "triple-blink": "3",
  "look-left": "←",
  "look-right": "→",
  "look-up": "↑",
  "look-down": "↓",
};

/**
 * The gestures of the last minute. One that is held is a bar for as long as it lasts.
 * @param {Live} live
 */
export function timeline(live) {
  const kinds = gestureKinds();
  const releases = [...kinds.values()].map(({ release }) => release);
  const families = new Set([...kinds.keys()].flatMap((gesture) => familyOf(gesture) ?? []));
  const tracks = new Map([...families].map((family) => [family, h("div", "track")]));
  const latest = h("p", "quiet", "No gesture yet.");
  /** @type {{gesture: Gesture, end: number, element: HTMLElement}[]} */
  let marks = [];
  let before = 0;
  live.onFrame.push(({ time, gestures, held }) => {
    for (const gesture of gestures.filter(({ type }) => !releases.includes(type))) {
      const element = h(
        "span",
        { class: SIGNS[gesture.type] && "signed", title: plain(gesture.type) },
        SIGNS[gesture.type],
      );
      tracks.get(familyOf(gesture.type) ?? "")?.append(element);
      marks.push({
        gesture,
        end: kinds.get(gesture.type)?.release ? time : gesture.began,
        element,
      });
      say(latest, `Latest: ${plain(gesture.type).toLowerCase()}, at ${duration(gesture.time)}`);
    }
    const gone = marks.filter(({ end }) => end < time - SPAN_SECONDS || time < before);
    gone.forEach(({ element }) => element.remove());
    marks = marks.filter((mark) => !gone.includes(mark));
    for (const mark of marks) {
      if (held.includes(mark.gesture.type) && mark.end >= before) mark.end = time;
      mark.element.style.right = `${(100 * (time - mark.end)) / SPAN_SECONDS}%`;
      mark.element.style.width = `${(100 * (mark.end - mark.gesture.began)) / SPAN_SECONDS}%`;
    }
    before = time;
  });
  return h(
    "div",
    "",
    h(
      "div",
      { class: "timeline", "aria-hidden": "true" },
      [...tracks].flatMap(([family, track]) => [h("span", "", familyTitle(family)), track]),
    ),
    latest,
  );
}
