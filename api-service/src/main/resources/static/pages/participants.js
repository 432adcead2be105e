/** @import { Visit } from "../console.js" */
/** @import { Participant } from "../server/types.js" */
import { fill, h } from "../kit/dom.js";
import { field, form, input } from "../kit/forms.js";
import { card, heading, link, table } from "../kit/parts.js";
import { when } from "../kit/words.js";
import { list, send } from "../server/api.js";

/** @param {Visit} visit */
export async function participantsPage({ me, operates }) {
  /** @type {Participant[]} */
  const people = await list("participants");
  const found = h("div");
  const search = input("search", { type: "search" });
  const show = () =>
    fill(
      found,
      table(
        ["Name", "Lab", "Added"],
        people
          .filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase()))
          .map(({ id, name, lab, createdAt }) => [
            link(`participant/${id}`, name),
            lab,
            when(createdAt),
          ]),
        people.length
          ? "No name has that in it."
          : "There is nobody yet. An operator adds the first participant here.",
      ),
    );
  search.oninput = show;
  show();
  const adding = form(
    [
      field(
        "Name or code",
        input("name", { required: true, maxlength: 100 }),
        "A code keeps their name out of Volition.",
      ),
      me.role === "administrator" && field("Lab", input("lab", { value: me.lab })),
    ],
    "Add the participant",
    async (values) => {
      location.hash = `#/participant/${(await send("POST", "participants", values)).id}`;
    },
  );
  return [
    heading(
      "Participants",
      "Choose a person to check their signal, calibrate, or start an application.",
    ),
    h(
      "div",
      "split",
      card("Everybody", people.length > 8 && field("Find", search), found),
      operates && card("New participant", adding),
    ),
  ];
}
