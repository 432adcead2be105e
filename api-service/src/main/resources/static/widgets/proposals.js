/** @import { Profile, Readiness } from "../server/types.js" */
import { h } from "../kit/dom.js";
import { careful, once } from "../kit/forms.js";
import { card, chip, link, row, table } from "../kit/parts.js";
import { send } from "../server/api.js";
import { SEARCH, titleOf } from "../server/catalog.js";
import { readinessOf, roleList, sameRoles, standingOf } from "./readiness.js";

/**
 * For each application, the gestures that a session gets now, and those that the ranking proposes.
 * @param {Profile} profile
 * @param {(() => unknown) | false} onChange false for those who may change nothing
 * @param {boolean} mayStart whether a session can be started for its participant
 */
export function proposalCard(profile, onChange, mayStart) {
  const path = `profiles/${profile.id}`;
  const open = profile.proposals.filter((proposal) => isOpen(profile, proposal));
  const accept = (/** @type {string} */ query) =>
    send("POST", `${path}/accept${query}`).then(onChange || undefined);
  const all = onChange && open.length > 0 && once("Accept the proposed roles", () => accept(""));
  if (all) all.className = "primary";
  const rows = profile.applications.map(({ application, ready, gestures, lacks }) => {
    const { tone, word } = standingOf(profile, application);
    const proposal = profile.proposals.find((each) => each.application === application);
    const one =
      onChange &&
      open.some((each) => each === proposal) &&
      once("Accept", () => accept(`?application=${application}`));
    if (one) one.ariaLabel = `Accept for ${titleOf(application)}`;
    return [
      [h("div", "", titleOf(application)), chip(tone, word)],
      [
        roleList(profile, application, gestures),
        lacks.length > 0 &&
          h(
            "details",
            "",
            h("summary", "", "What it lacks"),
            lacks.map(({ advice }) => h("small", "", advice)),
          ),
      ],
      proposal && proposalCell(profile, proposal, gestures),
      row(
        one,
        mayStart &&
          ready &&
          link(`participant/${profile.participant}/${profile.id}/${application}`, "Use", "button"),
      ),
    ];
  });
  return card(
    "Applications",
    row(
      all,
      !open.length && profile.roles && h("p", "quiet", "Sessions on this profile get these roles."),
    ),
    table(["Application", "Roles now", "Proposed", "Actions"], rows),
    onChange &&
      profile.roles &&
      row(
        careful(
          "Go back to the usual gestures",
          "Later sessions on this profile will get each application's usual gestures.",
          () => send("DELETE", `${path}/roles`).then(onChange),
        ),
      ),
  );
}

/**
 * Whether a proposal waits to be accepted. After a search, one does even if it is the usual roles, as a check then tries only the gestures in use.
 * @param {Profile} profile
 * @param {Readiness} proposal
 */
function isOpen(profile, { application, ready, gestures }) {
  const now =
    profile.purpose === SEARCH
      ? profile.roles?.[application]
      : readinessOf(profile, application)?.gestures;
  return ready && !(now && sameRoles(now, gestures));
}

/**
 * @param {Profile} profile
 * @param {Readiness} proposal
 * @param {Record<string, string>} now
 */
function proposalCell(profile, { application, ready, gestures, lacks, summary }, now) {
  if (!ready) return h("span", "quiet", "Nothing that would work");
  if (sameRoles(gestures, now)) return h("span", "quiet", "The same");
  return [roleList(profile, application, gestures), lacks.length > 0 && h("small", "", summary)];
}
