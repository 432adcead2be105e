/** @import { Visit } from "../console.js" */
/** @import { Session } from "../server/types.js" */
import { soundEnd } from "../applications/cues.js";
import { earlierCall } from "../applications/notices.js";
import { stage } from "../applications/stage.js";
import { fill, h } from "../kit/dom.js";
import { button } from "../kit/forms.js";
import { heading, link } from "../kit/parts.js";
import { animate, every } from "../kit/repeat.js";
import { canSound } from "../kit/sound.js";
import { get } from "../server/api.js";
import { Live } from "../server/live.js";
import { alerts } from "../widgets/banners.js";
import { takeover } from "../widgets/takeover.js";

/**
 * What the participant looks at. It moves on to their next session by itself, as they may not be able to touch it.
 * @param {Visit} visit
 */
export async function screenPage({ id, me, left }) {
  /** @type {Session | undefined} */
  const first = id ? await get(`sessions/${id}`) : undefined;
  const person = first?.participant ?? me.participant;
  const content = h("div", "content");
  /** @type {{key: string, id?: string, type?: string, leaving: AbortController}} */
  let shown = { key: "", leaving: new AbortController() };
  left.addEventListener("abort", () => shown.leaving.abort());
  every(left, 1000, async () => {
    /** @type {Session[]} */
    const running = (await get(`sessions?state=running&participant=${person}`)).items;
    const session = running.find((each) => each.id === id) ?? running[0];
    const key = JSON.stringify([session?.id, session?.application]);
    if (key === shown.key || left.aborted) return;
    shown.leaving.abort();
    if (shown.type === "calibration" && shown.id !== session?.id) soundEnd();
    shown = {
      key,
      id: session?.id,
      type: session?.application.type,
      leaving: new AbortController(),
    };
    const { signal } = shown.leaving;
    fill(
      content,
      session
        ? [
            stage(session, new Live(session.id, signal), signal, true),
            me.role === "administrator" && takeover(session, signal),
          ]
        : h(
            "div",
            "stage",
            h("p", "headline", "Nothing is running."),
            h("p", "caption", "Your application will appear here when it is started."),
          ),
    );
  });
  const sound = button("Turn the sound on", () => {}, "primary");
  const call = earlierCall(person);
  animate(left, () => {
    sound.hidden = canSound();
    call.draw(alerts, shown.id);
  });
  return [
    heading(
      "Participant's screen",
      "",
      sound,
      document.fullscreenEnabled &&
        button("Full screen", () =>
          document.fullscreenElement
            ? document.exitFullscreen()
            : document.documentElement.requestFullscreen(),
        ),
      id ? link(`session/${id}`, "Back", "button") : link("files", "My data", "button"),
    ),
    call.element,
    content,
  ];
}
