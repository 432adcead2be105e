/** @import { Visit } from "../console.js" */
/** @import { Participant, Profile } from "../server/types.js" */
import { h } from "../kit/dom.js";
import { field, form, once, select } from "../kit/forms.js";
import { card, heading, link, row } from "../kit/parts.js";
import { when } from "../kit/words.js";
import { get, list } from "../server/api.js";
import { catalog, present } from "../server/catalog.js";
import { Launcher } from "../widgets/launcher.js";
import { proposalCard } from "../widgets/proposals.js";
import { lessonLabel } from "../widgets/readiness.js";
import { checkCard, detectorCard, rankingCard, verdictCard } from "../widgets/verdict.js";

/** @param {Visit} visit */
export async function profilePage(visit) {
  /** @type {[Profile, Participant[]]} */
  const [profile, people] = await Promise.all([get(`profiles/${visit.id}`), list("participants")]);
  const person = people.find(({ id }) => id === profile.participant);
  return [
    heading(
      profile.name,
      `${person ? `Profile of ${person.name}` : "Profile"} · ${when(profile.createdAt)}`,
      person && link(`participant/${person.id}`, "Continue with this participant", "button"),
    ),
    ...(await profileCards(profile, Boolean(person), visit)),
  ];
}

/**
 * All that is known of a profile, and what can be done with it.
 * @param {Profile} profile
 * @param {boolean} hasPerson
 * @param {Visit} visit
 */
export async function profileCards(profile, hasPerson, { operates, reload }) {
  const launcher =
    operates && hasPerson
      ? await Launcher.of(await get(`participants/${profile.participant}`))
      : undefined;
  return [
    checkCard(profile),
    verdictCard(profile, launcher),
    rankingCard(profile),
    proposalCard(profile, operates && reload, Boolean(launcher)),
    detectorCard(profile),
    launcher && upkeepCard(profile, launcher),
  ];
}

/**
 * @param {Profile} profile
 * @param {Launcher} launcher
 */
function upkeepCard(profile, launcher) {
  const lessons = present(catalog.families)
    .filter(({ lesson }) => lesson)
    .map(({ id }) => [id, lessonLabel(profile, id)]);
  return card(
    "Add a lesson, or check the profile",
    h("p", "quiet", "Either makes a new profile, and leaves this one as it is."),
    h(
      "div",
      "halves",
      h("div", "stack", field("Headset", launcher.source), launcher.abilities.element),
      form([field("Lesson", select("lesson", lessons))], "Start the lesson", ({ lesson }) =>
        launcher.teach(profile, [lesson]),
      ),
      h(
        "div",
        "stack",
        h("p", "", "On another day, a few cues show whether it still fits, and adapt it."),
        row(once("Check that it still fits", () => launcher.check(profile))),
      ),
    ),
  );
}
