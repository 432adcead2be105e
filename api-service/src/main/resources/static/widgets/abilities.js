import { soundCue } from "../applications/cues.js";
import { h, say } from "../kit/dom.js";
import { button, input } from "../kit/forms.js";
import { plain } from "../kit/words.js";
import { catalog, isDeliberate, present } from "../server/catalog.js";

/**
 * A tick for each gesture that the person can make. A calibration does not ask for the others.
 * @param {string[]} before the gestures that are unticked at first
 * @param {(unable: string[]) => void} onChange
 */
export function abilities(before, onChange) {
  const gestures = present(catalog.families)
    .flatMap((family) => (family.trial ? family.gestures : []))
    .filter(({ name }) => isDeliberate(name));
  const boxes = gestures.map(({ name }) =>
    input(name, { type: "checkbox", checked: !before.includes(name) }),
  );
  const unable = () => boxes.filter(({ checked }) => !checked).map(({ name }) => name);
  const leftOut = h("small");
  const tell = () =>
    say(leftOut, unable().length ? `Left out: ${unable().map(plain).join(", ")}` : "");
  const element = h(
    "details",
    "abilities",
    h("summary", "", "What they can do", leftOut),
    h("small", "", "Untick what they cannot do. Let them hear each cue before you start."),
    gestures.map(({ name, instruction }, index) =>
      h(
        "div",
        "row between",
        h("label", "check", boxes[index], plain(name)),
        button("Hear", () => soundCue(name, instruction), {
          "aria-label": `Hear the cue: ${instruction}`,
        }),
      ),
    ),
  );
  element.onchange = () => {
    tell();
    onChange(unable());
  };
  tell();
  return { element, unable };
}
