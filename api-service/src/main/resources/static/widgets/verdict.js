/** @import { Profile, RankedGesture } from "../server/types.js" */
/** @import { Launcher } from "./launcher.js" */
import { h } from "../kit/dom.js";
import { card, chip, link, row, table } from "../kit/parts.js";
import { plain, sentence } from "../kit/words.js";
import { familyTitle, isDeliberate, SEARCH, titleOf } from "../server/catalog.js";
import { lessonButtons, readinessOf, roleList, standingOf } from "./readiness.js";

/** @type {Record<string, string | undefined>} */
const TONES = { good: "good", weak: "warn", untested: "warn", unusable: "bad" };

/** @param {string} rating */
const ratingChip = (rating) => chip(TONES[rating] ?? "plain", plain(rating));

/**
 * The applications that a profile is ready for.
 * @param {Pick<Profile, "applications">} profile
 */
export const readyFor = ({ applications }) =>
  applications.filter(({ ready }) => ready).map(({ application }) => titleOf(application));

/**
 * What a calibration was for, and whether it got there.
 * @param {Profile} profile
 * @param {Launcher | undefined} launcher for those who may start a lesson
 */
export function verdictCard(profile, launcher) {
  const readiness = readinessOf(profile, profile.purpose);
  const omissions = profile.omissions?.map((omission) => h("p", "problem", sentence(omission)));
  if (!readiness) return card("Verdict", generalVerdict(profile), omissions);
  const { application, summary, gestures, lacks } = readiness;
  return card(
    "Verdict",
    box(standingOf(profile, application).tone, summary, ...lacks.map(({ advice }) => advice)),
    roleList(profile, application, gestures),
    omissions,
    launcher && row(lessonButtons(profile, readiness, launcher)),
  );
}

/**
 * The verdict on a profile that was made for no one application.
 * @param {Profile} profile
 */
function generalVerdict(profile) {
  if (profile.purpose !== SEARCH) return usesOf(profile);
  const [best] = deliberate(profile);
  if (best?.grade === "good")
    return box("good", `The best gesture is: ${plain(best.gesture)}`, figures(best));
  return box(
    best && best.grade !== "unusable" ? "warn" : "bad",
    "No gesture is dependable yet",
    best ? `The closest is ${plain(best.gesture).toLowerCase()}. ${figures(best)}` : "",
    "Follow the advice under Detectors, and redo a lesson.",
  );
}

/** @param {Profile} profile */
function usesOf(profile) {
  const ready = readyFor(profile);
  const more = readyFor({ applications: profile.proposals }).filter(
    (each) => !ready.includes(each),
  );
  return box(
    ready.length ? "good" : more.length ? "warn" : "bad",
    ready.length ? `Ready for: ${ready.join(", ")}` : "Ready for no application yet",
    more.length ? `Accept the proposed roles below to use it for: ${more.join(", ")}.` : "",
    "What each application lacks is listed below.",
  );
}

/** @param {RankedGesture} ranked */
const figures = ({ found, cued, falsePerMinute }) =>
  `It was found ${found} of ${cued} times, with ${falsePerMinute.toFixed(1)} false a minute.`;

/**
 * The ranking without the gestures that people make unawares.
 * @param {Profile} profile
 */
const deliberate = ({ ranking }) => ranking.filter(({ gesture }) => isDeliberate(gesture));

/**
 * @param {string} tone
 * @param {string} headline
 * @param {...string} lines
 */
export const box = (tone, headline, ...lines) =>
  h(
    "div",
    `verdict ${tone}`,
    h("strong", "", headline),
    lines.filter(Boolean).map((line) => h("p", "", line)),
  );

/**
 * What the check found that made a profile, if one did.
 * @param {Profile} profile
 */
export function checkCard({ check, basedOn, detectors }) {
  if (!check) return undefined;
  const unchecked = detectors
    .filter(({ family }) => !check.some((each) => each.family === family))
    .map(({ family }) => familyTitle(family));
  return card(
    "Check",
    box(
      "good",
      unchecked.length ? "What was checked still fits" : "The profile still fits",
      check.some(({ adapted }) => adapted)
        ? "This new profile is adapted to today's signal. Use it in place of the old one."
        : "This new profile is the same as the old one, as nothing was adapted.",
    ),
    table(
      ["Detector", "Found", "False", "Result"],
      check.map(({ family, found, cued, falseCommands, fits, adapted }) => [
        familyTitle(family),
        `${found} of ${cued}`,
        falseCommands,
        fits ? chip("good", adapted ? "Fits, adapted" : "Fits") : chip("bad", "Does not fit"),
      ]),
    ),
    unchecked.length > 0 && h("p", "", `Not checked: ${unchecked.join(", ")}.`),
    h(
      "p",
      "quiet",
      "The figures below are from the calibration of ",
      link(`profile/${basedOn}`, "the profile that was checked"),
      ".",
    ),
  );
}

/**
 * The gestures, the best first, and those that were not tried.
 * @param {Profile} profile
 */
export function rankingCard(profile) {
  const { skipped } = profile;
  const reasons = [...new Set(skipped.map(({ reason }) => reason))];
  /** @type {(why: string) => string[]} */
  const skippedFor = (why) =>
    skipped.filter(({ reason }) => reason === why).map(({ gesture }) => plain(gesture));
  return card(
    "Gestures, the best first",
    table(
      ["Gesture", "Rating", "Found", "False a minute", "Speed", "Also set off by"],
      deliberate(profile).map((each, index) => [
        `${index + 1}. ${plain(each.gesture)}`,
        ratingChip(each.grade),
        `${each.found} of ${each.cued}`,
        each.falsePerMinute.toFixed(1),
        each.seconds === undefined ? "–" : `${each.seconds.toFixed(1)} s`,
        [...each.setOffBy.map(plain), ...(each.inEveryday ? ["Everyday movement"] : [])].join(
          ", ",
        ) || "–",
      ]),
      "This profile detects no gesture that can be given a role.",
    ),
    h("small", "", "Speed is the usual time from the cue until the gesture was recognised."),
    reasons.map((why) => h("p", "", h("b", "", `${skippedFor(why).join(", ")}: `), sentence(why))),
  );
}

/** @param {Profile} profile */
export const detectorCard = ({ detectors }) =>
  card(
    "Detectors",
    table(
      ["Detector", "Rating", "In the calibration", "Advice"],
      detectors.map(({ family, electrodes, verdict: { rating, advice, expected } }) => [
        [familyTitle(family), h("small", "", electrodes.join(", "))],
        ratingChip(rating),
        expected.map((each) =>
          h(
            "div",
            "",
            `${plain(each.gesture)}: ${each.found} of ${each.cued} found, ${each.falsePerMinute.toFixed(1)} false a minute`,
          ),
        ),
        sentence(advice),
      ]),
    ),
  );
