/** @import { Session } from "../server/types.js" */
import { h, say } from "../kit/dom.js";
import { input } from "../kit/forms.js";
import { card, table } from "../kit/parts.js";
import { sentence } from "../kit/words.js";
import { send } from "../server/api.js";

/**
 * A running session's sensitivity, with what each step would have cost in calibration.
 * @param {Session} session
 * @param {boolean} operates
 */
export function sensitivity({ id, sensitivity: first, sensitivityCosts: costs }, operates) {
  const problem = h("p", { class: "problem", role: "alert" });
  const radios = costs.map(({ step }) =>
    input("sensitivity", { type: "radio", value: step, disabled: !operates }),
  );
  let inForce = first;
  /** Changes are sent one after the other, so that the last one stands. */
  let sent = Promise.resolve();
  let waiting = 0;
  let changedAt = 0;
  const mark = () => radios.forEach((radio) => (radio.checked = Number(radio.value) === inForce));
  const change = async (/** @type {number} */ step) => {
    try {
      inForce = (await send("PUT", `sessions/${id}/sensitivity`, { step })).sensitivity;
      say(problem, "");
    } catch (error) {
      say(problem, sentence(`it was not changed: ${/** @type {Error} */ (error).message}`));
    }
    changedAt = performance.now();
    if (--waiting === 0) mark();
  };
  for (const radio of radios) {
    radio.onchange = () => {
      waiting++;
      sent = sent.then(() => change(Number(radio.value)));
    };
  }
  mark();
  const element = card(
    "Sensitivity",
    table(
      ["Step", "Missed", "False"],
      costs.map(({ step, cued, missed, falseCommands }, index) => [
        h("label", "check", radios[index], stepName(step, index, costs.length)),
        `${missed} of ${cued}`,
        falseCommands,
      ]),
      "This profile has no sensitivity figures for these gestures.",
    ),
    costs.length > 0 &&
      h("small", "", "What each step would have cost in the calibration. A step applies at once."),
    problem,
  );
  /**
   * Shows what somebody else has set.
   * @param {Session} now
   * @param {number} askedAt when it was fetched, as it may be older than a change made here
   */
  const follow = (now, askedAt) => {
    if (waiting || askedAt < changedAt) return;
    inForce = now.sensitivity;
    mark();
  };
  return { element, follow };
}

/**
 * @param {number} step
 * @param {number} index
 * @param {number} count
 */
function stepName(step, index, count) {
  if (step === 0) return "0, as calibrated";
  if (step < 0) return `−${-step}, ${index === 0 ? "fewest" : "fewer"} false commands`;
  return `+${step}, ${index === count - 1 ? "fewest" : "fewer"} misses`;
}
