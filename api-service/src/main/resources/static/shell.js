/** @import { Visit } from "./console.js" */
/** @import { Child } from "./kit/dom.js" */
import { bind, byId, fill, h, set } from "./kit/dom.js";
import { button, careful } from "./kit/forms.js";
import { link, row } from "./kit/parts.js";
import { every } from "./kit/repeat.js";
import { capital, when } from "./kit/words.js";
import { get, list, Refusal, send, setToken } from "./server/api.js";

/** @typedef {{session: string, name: string, since: string}} Alert */

const OPERATING = ["administrator", "operator"];
const WATCHING = [...OPERATING, "viewer"];

/** Each page of the menu, and the roles that have it. */
const MENU = Object.entries({
  screen: ["participant"],
  sessions: WATCHING,
  participants: WATCHING,
  files: [...OPERATING, "participant"],
  equipment: WATCHING,
  users: ["administrator"],
  audit: OPERATING,
});

const root = document.documentElement;
set(root, { "data-theme": localStorage.getItem("theme") ?? undefined });

/**
 * Shows what is around every page: the menu, the emergency stop, and the banners.
 * @param {string} page
 * @param {Visit | undefined} visit undefined if nobody is signed in
 */
export function showShell(page, visit) {
  document.body.className = page === "screen" ? "screen" : "";
  if (!visit) {
    ["menu", "tools", "banners", "account"].forEach((id) => fill(byId(id)));
    return;
  }
  const { me, operates, reload } = visit;
  fill(
    byId("menu"),
    MENU.filter(([, roles]) => roles.includes(me.role)).map(([name]) =>
      h("a", { href: `#/${name}`, "aria-current": name.startsWith(page) && "page" }, capital(name)),
    ),
  );
  fill(
    byId("tools"),
    operates && button("Emergency stop", () => send("PUT", "emergency-stop"), "stop"),
  );
  fill(
    byId("account"),
    h("span", "", me.role === "administrator" ? me.name : `${me.name}, ${me.role} in ${me.lab}`),
    button("Light or dark", changeTheme),
    button("Sign out", () => {
      setToken("");
      return reload();
    }),
  );
  watch(visit);
}

function changeTheme() {
  const dark = root.dataset.theme
    ? root.dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  localStorage.setItem("theme", (root.dataset.theme = dark ? "light" : "dark"));
}

/** @param {Visit} visit */
function watch({ operates, left, reload }) {
  const show = bind(
    byId("banners"),
    (/** @type {{lost?: string, stops: string[], alerts: Alert[]}} */ { lost, stops, alerts }) => [
      lost &&
        banner(
          "bad",
          `No connection: ${lost}. What you see is out of date, and the emergency stop here will not work. Trying again…`,
        ),
      ...stops.map((lab) => stopBanner(lab, operates)),
      ...alerts.map((alert) => alertBanner(alert, operates)),
    ],
  );
  every(left, 1000, async () => {
    try {
      const [stop, alerts] = await Promise.all([get("emergency-stop"), list("alerts")]);
      if (!left.aborted) show({ stops: stop.labs, alerts });
      document.body.classList.remove("lost");
    } catch (error) {
      if (!(error instanceof Refusal) || left.aborted) return;
      if (error.status === 401) return reload();
      show({ lost: error.message, stops: [], alerts: [] });
      document.body.classList.add("lost");
    }
  });
}

/**
 * @param {string} lab
 * @param {boolean} operates
 */
function stopBanner(lab, operates) {
  return banner(
    "bad",
    `The emergency stop is on in ${lab === "*" ? "every lab" : `lab ${lab}`}. Nothing moves.`,
    operates &&
      careful(
        "Reset",
        "Check that every chair and robot is safe. They stay locked until they are unlocked.",
        () => send("DELETE", `emergency-stop?lab=${lab}`),
      ),
  );
}

/**
 * @param {Alert} alert
 * @param {boolean} operates
 */
function alertBanner({ session, name, since }, operates) {
  return banner(
    "warn",
    `A call for help from “${name}”, ${when(since)}.`,
    link(`session/${session}`, "Open"),
    operates && button("Acknowledge", () => send("DELETE", `alerts/${session}`)),
  );
}

/**
 * @param {string} tone
 * @param {string} text
 * @param {...Child} actions
 */
function banner(tone, text, ...actions) {
  return h("div", `banner ${tone}`, h("p", "", text), row(...actions));
}
