/** @import { Painter } from "./stage.js" */
import { bind, h, say } from "../kit/dom.js";
import { beep, speak } from "../kit/sound.js";
import { how } from "./instructions.js";

/** @typedef {{kind: string, text: string}} Choice */

/** @type {Painter} */
export function speller({ gestures }, own) {
  const typed = h("span");
  const parts = h("ol", "parts");
  const caption = h("p", "caption");
  const showParts = bind(parts, (/** @type {Choice[][]} */ all) =>
    all.map((part) => h("li", "", part.map(label))),
  );
  /** @type {{text: string, since: number} | undefined} */
  let before;
  return {
    parts: [h("div", "paper", h("p", { role: "log" }, typed)), parts, caption],
    draw({ state: { text, phase, since, pace, parts: choices, calling }, time }) {
      if (own && before) {
        if (phase === "chosen" && since !== before.since) beep();
        if (text.length > before.text.length) speakFinished(before.text, text);
      }
      before = { text, since };
      say(typed, text);
      showParts(choices);
      const turns = Math.max(0, time - since) / pace;
      const lit = phase === "scanning" ? Math.floor(turns) % choices.length : -1;
      [...parts.children].forEach((part, index) => part.classList.toggle("lit", index === lit));
      parts.style.setProperty("--count", String(choices.length));
      parts.style.setProperty("--left", String(1 - (turns % 1)));
      const guide = {
        scanning: how(gestures.select, "to choose") + how(gestures.undo, "to undo"),
        resting: `Resting. ${how(gestures.select, "to go on")}`,
      }[/** @type {string} */ (phase)];
      say(
        caption,
        (calling ? "Help has been called. " : "") + (guide ?? "Relax, and read the next choices."),
      );
    },
  };
}

/** @param {Choice} choice */
function label({ kind, text }) {
  if (kind === "text" && text.length === 1) return h("span", "letter", text === " " ? "␣" : text);
  return kind === "word" || kind === "text"
    ? h("span", "word", text)
    : h("span", "action", text || kind.replace("-", " "));
}

/**
 * Speaks a sentence when it ends, and a word when it is complete.
 * @param {string} before
 * @param {string} text
 */
function speakFinished(before, text) {
  const finished = text.match(/[^.?!\n]+[.?!]+ ?$/) ?? text.match(/\S+\s$/);
  if (finished && (text.trimEnd() !== before.trimEnd() || !/\s$/.test(before)))
    speak(finished[0].trim());
}
