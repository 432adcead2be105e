/** @import { Session } from "../server/types.js" */
import { h, say } from "../kit/dom.js";
import { button } from "../kit/forms.js";
import { row } from "../kit/parts.js";
import { send } from "../server/api.js";
import { applicationOf } from "../server/catalog.js";

/** @typedef {{key: string, label: string, move: string, release?: string}} Move */

/** @type {Move[]} */
const MOVES = [
  {
    key: "c",
    label: "Close the eyes",
    move: "eyes-closed",
    release: "eyes-open",
  },
  {
    key: "j",
    label: "Clench the jaw",
    move: "jaw-clench",
    release: "jaw-release",
  },
  { key: "b", label: "Raise the brows", move: "brow-raise", release: "brow-release" },
  { key: "l", label: "Blink slowly", move: "long-blink" },
  { key: "t", label: "Think hard", move: "task", release: "rest" },
  { key: "2", label: "Blink twice", move: "double-blink" },
  { key: "3", label: "Blink three times", move: "triple-blink" },
  ...["Left", "Right", "Up", "Down"].map((way) => ({
    key: `Arrow${way}`,
    label: `Look ${way.toLowerCase()}`,
    move: `look-${way.toLowerCase()}`,
  })),
];

/**
 * In the demo, lets a visitor make a virtual user's gestures, by keys or by buttons.
 * @param {Session} session
 * @param {AbortSignal} left
 */
export function takeover({ id, source, application }, left) {
  const chosen = Object.values(application.gestures ?? {});
  const thinks = applicationOf(application.type)?.reads.includes("mental-task");
  const checking = application.type === "monitor";
  const moves = MOVES.filter(({ move }) =>
    move === "task" ? thinks : checking || chosen.includes(move),
  );
  if (!source.startsWith("virtual:") || !moves.length) return undefined;
  const path = `virtual-users/${id}/moves`;
  const status = h("p", { class: "quiet", role: "status" });
  const keys = row();
  /** Moves are sent one after the other, so that a release never overtakes its press. */
  let sent = Promise.resolve();
  const order = (/** @type {string | undefined} */ move) => {
    if (move)
      sent = sent
        .then(() => send("POST", path, { move }))
        .catch((error) => say(status, error.message));
  };
  const toggle = button("", async () => {
    if (keys.hidden) order("rest");
    else await sent.then(() => send("DELETE", path));
    show(keys.hidden);
  });
  const show = (/** @type {boolean} */ taken) => {
    keys.hidden = !taken;
    say(toggle, taken ? "Hand back" : "Take over");
    say(
      status,
      taken
        ? "Your keys move their body, and the real detectors read the signal, so a gesture takes a moment."
        : "A virtual user is at work.",
    );
  };
  for (const move of moves) keys.append(keyButton(move, order, () => !keys.hidden, left));
  left.addEventListener("abort", () => keys.hidden || send("DELETE", path).catch(() => {}));
  show(false);
  return h("div", "takeover", row(toggle, status), keys);
}

/**
 * @param {Move} move
 * @param {(move: string | undefined) => void} order
 * @param {() => boolean} isTaken
 * @param {AbortSignal} signal
 */
function keyButton({ key, label, move, release }, order, isTaken, signal) {
  const cap =
    { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓" }[key] ?? key.toUpperCase();
  const element = h(
    "button",
    { type: "button", "aria-keyshortcuts": key },
    h("kbd", "", cap),
    release ? `${label} (hold)` : label,
  );
  const press = (/** @type {boolean} */ down) => {
    if (down !== element.classList.contains("down")) order(down ? move : release);
    element.classList.toggle("down", down);
  };
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const own =
      event.key.toLowerCase() === key.toLowerCase() ||
      (event.target === element && [" ", "Enter"].includes(event.key));
    if (
      !own ||
      !isTaken() ||
      event.ctrlKey ||
      event.metaKey ||
      event.target instanceof HTMLInputElement
    )
      return;
    event.preventDefault();
    press(event.type === "keydown");
  };
  element.onpointerdown = () => press(true);
  element.onpointerup = element.onpointerleave = () => press(false);
  addEventListener("keydown", onKey, { signal });
  addEventListener("keyup", onKey, { signal });
  addEventListener("blur", () => press(false), { signal });
  return element;
}
