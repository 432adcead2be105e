/** @import { Device, Participant, Profile } from "../server/types.js" */
/** @import { Child } from "../kit/dom.js" */
import { h } from "../kit/dom.js";
import { field, form } from "../kit/forms.js";
import { card, empty, link } from "../kit/parts.js";
import { list } from "../server/api.js";
import { calibrationForms } from "./calibrate.js";
import { isFor, Launcher } from "./launcher.js";
import { applicationForm } from "./start.js";

/**
 * The three steps from a headset to a running application.
 * @param {Participant} person
 * @param {Profile[]} profiles theirs, newest first
 * @param {string[]} wanted the ids of a profile and an application to preselect, if any
 */
export async function steps(person, profiles, wanted) {
  /** @type {[Launcher | undefined, Device[]]} */
  const [launcher, devices] = await Promise.all([Launcher.of(person), list("devices")]);
  if (!launcher) {
    return card(
      "Start a session",
      empty(
        "This lab has no headset yet. An administrator adds one under ",
        link("equipment", "Equipment"),
        ". Or ",
        link("files", "upload a recording"),
        " to replay.",
      ),
    );
  }
  return h(
    "div",
    "steps",
    step(
      1,
      "Connect a headset",
      "Put it on, switch it on, and see that every electrode has a good signal.",
      form([field("Headset", launcher.source)], "Check the signal", () =>
        launcher.start({ name: "Signal check", application: { type: "monitor" } }),
      ),
    ),
    step(
      2,
      "Calibrate",
      "A few minutes of spoken cues teach Volition this person's gestures.",
      calibrationForms(launcher),
    ),
    step(
      3,
      "Start an application",
      "",
      profiles.length
        ? applicationForm(launcher, profiles, devices.filter(isFor(person)), wanted)
        : empty("Calibrate first."),
    ),
  );
}

/**
 * @param {number} number
 * @param {string} title
 * @param {string} lead
 * @param {Child | Child[]} content
 */
function step(number, title, lead, content) {
  return card(
    h("span", "", h("span", "number", number), title),
    lead && h("p", "quiet", lead),
    content,
  );
}
