/** @import { Visit } from "../console.js" */
/** @import { Participant, Profile, Recording, Session, User } from "../server/types.js" */
import { bind, h } from "../kit/dom.js";
import { button, careful, field, form, input, tell } from "../kit/forms.js";
import { card, heading, row, table } from "../kit/parts.js";
import { every } from "../kit/repeat.js";
import { plain, when } from "../kit/words.js";
import { download, get, list, send } from "../server/api.js";
import { recordingTable, sessionTable } from "../widgets/lists.js";
import { steps } from "../widgets/steps.js";
import { issueLink, tokenList } from "../widgets/tokens.js";
import { verdict, verdictChip } from "../widgets/verdict.js";

/** @param {Visit} visit */
export async function participantPage(visit) {
  const { id, me, operates, left, reload } = visit;
  /** @type {[Participant, Profile[], Session[]]} */
  const [person, profiles, sessions] = await Promise.all([
    get(`participants/${id}`),
    list(`profiles?participant=${id}`),
    list(`sessions?participant=${id}`),
  ]);
  const names = new Map([[id, person.name]]);
  const recordings = h("div");
  const showRecordings = bind(recordings, (/** @type {Recording[]} */ all) =>
    recordingTable(all, names, operates && reload),
  );
  if (me.role !== "viewer")
    every(left, 2000, async () => showRecordings(await list(`recordings?participant=${id}`)));
  return [
    heading(person.name, `Participant in lab ${person.lab} since ${when(person.createdAt)}`),
    operates && (await steps(person, profiles)),
    card("Sessions", sessionTable(sessions, names, "They have had no session yet.")),
    me.role !== "viewer" && card("Recordings", recordings),
    card("Profiles", profileTable(profiles, visit)),
    operates && h("div", "halves", await accessCard(person, reload), dataCard(person, reload)),
  ];
}

/**
 * @param {Profile[]} profiles
 * @param {Visit} visit
 */
function profileTable(profiles, { operates, reload }) {
  return table(
    ["Profile", "Detects", "Verdict", "Actions"],
    profiles.map((profile) => [
      [profile.name, h("small", "", when(profile.createdAt))],
      profile.detectors.map(({ family }) => plain(family)).join(", "),
      verdictChip(profile),
      row(
        button("Details", () => tell(profile.name, verdict(profile))),
        operates &&
          careful("Erase", "The profile and its calibration's signal will be gone for good.", () =>
            send("DELETE", `profiles/${profile.id}`).then(reload),
          ),
      ),
    ]),
    "Each calibration leaves a profile here.",
  );
}

/**
 * @param {Participant} person
 * @param {() => unknown} reload
 */
async function accessCard({ id }, reload) {
  /** @type {User[]} */
  const users = (await list("users")).filter((user) => user.participant === id);
  const issue = async () => {
    await issueLink(
      users[0] ??
        (await send("POST", "users", {
          name: "Participant",
          role: "participant",
          participant: id,
        })),
    );
    await reload();
  };
  return card(
    "Their own screen",
    h(
      "p",
      "quiet",
      "On their tablet, a sign-in link shows whichever application you start for them, and nobody else's data.",
    ),
    (await Promise.all(users.map((user) => tokenList(user, reload)))).flat(),
    row(button("Make a sign-in link", issue)),
  );
}

/**
 * @param {Participant} person
 * @param {() => unknown} reload
 */
function dataCard({ id, name }, reload) {
  const path = `participants/${id}`;
  return card(
    "Their data",
    h(
      "details",
      "",
      h("summary", "", "Rename"),
      form(
        [field("Name or code", input("name", { required: true, value: name }))],
        "Rename",
        (values) => send("PUT", path, values).then(reload),
      ),
    ),
    row(
      button("Export everything", () => download(`${path}/export`)),
      careful(
        "Erase typed text",
        "All that they have typed, and what the speller learned from it, will be gone for good.",
        () => send("DELETE", `${path}/memories/speller`),
      ),
      careful("Erase the password", "Their wheelchair will need a new password.", () =>
        send("DELETE", `${path}/memories/wheelchair`),
      ),
      careful(
        "Erase everything",
        `${name}, with every session, recording, profile and sign-in link, will be gone for good.`,
        async () => {
          await send("DELETE", path);
          location.hash = "#/participants";
        },
      ),
    ),
  );
}
