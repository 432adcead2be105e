/** @import { Schemas } from "../server/types.js" */
/** @import { Painter, Summary } from "../applications/stage.js" */
import { soundCue } from "../applications/cues.js";
import { h, say } from "../kit/dom.js";
import { duration } from "../kit/words.js";

/** @typedef {Schemas["CalibrationState"]} CalibrationState */

/**
 * Shows, speaks and sounds each cue.
 * @type {Painter<CalibrationState>}
 */
export function paint({ cues }) {
  const length = Math.max(
    ...cues.map((/** @type {{onset: number, duration: number}} */ cue) => cue.onset + cue.duration),
  );
  const prompt = h("p", { class: "headline prompt", role: "status" });
  const progress = h("progress", { max: length, "aria-label": "Progress of the calibration" });
  const caption = h("p", "caption");
  let number = 0;
  return {
    parts: [prompt, progress, caption],
    draw({ state, time }) {
      if (state.number !== number) {
        number = state.number;
        soundCue(state.label, state.prompt);
      }
      progress.value = time;
      say(prompt, state.prompt);
      say(
        caption,
        `Cue ${number} of ${state.count} · ${duration(Math.max(0, length - time))} left`,
      );
    },
  };
}

/** @type {Summary<CalibrationState>} */
export const summary = (view) => `Cue ${view.number} of ${view.count}`;
