/** @import { Profile, Readiness } from "../server/types.js" */
/** @import { Launcher } from "./launcher.js" */
import { h } from "../kit/dom.js";
import { once } from "../kit/forms.js";
import { plain, sentence } from "../kit/words.js";
import { applicationOf, familyTitle } from "../server/catalog.js";

/**
 * Whether a profile can work an application, by the gestures that a session gets.
 * @param {Profile} profile
 * @param {string | undefined} type
 */
export const readinessOf = ({ applications }, type) =>
  applications.find(({ application }) => application === type);

/**
 * The same in a word.
 * @param {Profile} profile
 * @param {string} type
 */
export function standingOf(profile, type) {
  const { ready, lacks = [], gestures = {} } = readinessOf(profile, type) ?? {};
  if (ready)
    return lacks.length
      ? { tone: "warn", word: "Usable, with gaps" }
      : { tone: "good", word: "Ready to use" };
  const isUnusable = flawsOf(profile, type, gestures).length > 0;
  return { tone: "bad", word: isUnusable ? "Not usable" : "Not ready", isUnusable };
}

/**
 * What is rated unusable among the things that an application cannot do without.
 * @param {Profile} profile
 * @param {string} type
 * @param {Record<string, string>} gestures by role
 */
export function flawsOf({ ranking, detectors }, type, gestures) {
  const { roles = [], reads = [] } = applicationOf(type) ?? {};
  const needed = roles.filter(({ required }) => required).map(({ name }) => gestures[name]);
  const failing = ranking
    .filter(({ gesture, grade }) => grade === "unusable" && needed.includes(gesture))
    .map(({ family }) => family);
  return detectors
    .filter(
      ({ family, verdict }) =>
        failing.includes(family) || (reads.includes(family) && verdict.rating === "unusable"),
    )
    .map(
      ({ family, verdict }) => `${familyTitle(family)} is unusable. ${sentence(verdict.advice)}`,
    );
}

/**
 * @param {Record<string, string>} one
 * @param {Record<string, string>} other
 */
export const sameRoles = (one, other) =>
  Object.keys({ ...one, ...other }).every((role) => one[role] === other[role]);

/**
 * @param {Profile} profile
 * @param {string} gesture
 */
export const isTaught = ({ ranking }, gesture) => ranking.some((each) => each.gesture === gesture);

/**
 * Which gesture does what.
 * @param {Profile} profile
 * @param {string} type
 * @param {Record<string, string>} gestures by role
 */
export const roleList = (profile, type, gestures) =>
  h(
    "ul",
    "roles",
    (applicationOf(type)?.roles ?? [])
      .filter(({ name }) => gestures[name] !== "none")
      .map(({ name, title }) =>
        isTaught(profile, gestures[name])
          ? h("li", "", `${title}: `, h("b", "", plain(gestures[name])))
          : h("li", "quiet", `${title}: ${plain(gestures[name])} (not taught)`),
      ),
  );

/**
 * A button for each lesson that would mend what an application lacks.
 * @param {Profile} profile
 * @param {Readiness} readiness
 * @param {Launcher} launcher
 */
export function lessonButtons(profile, { application, lacks }, launcher) {
  return [...new Set(lacks.flatMap(({ lesson }) => lesson ?? []))].map((lesson) =>
    once(lessonLabel(profile, lesson), () =>
      launcher.teach(profile, [lesson], { purpose: application }),
    ),
  );
}

/**
 * @param {Profile} profile
 * @param {string} lesson
 */
export const lessonLabel = ({ detectors }, lesson) =>
  `${detectors.some(({ family }) => family === lesson) ? "Redo" : "Add"} the ${familyTitle(lesson).toLowerCase()} lesson`;
