/** @import { Session } from "./api.js" */
import { listSessions, setToken, takeTokenFromLink, token } from "./api.js";
import { byId, showStatus } from "./dom.js";
import { SessionView } from "./session-view.js";

const REFRESH_MS = 1000;

const chooser = /** @type {HTMLSelectElement} */ (byId("sessions"));
/** @type {SessionView | undefined} */
let view;

/** Shows whichever of the sign-in form, the empty state and a session fits what the server has. */
async function refresh() {
  let sessions;
  try {
    sessions = await listSessions();
  } catch {
    view?.refresh(undefined);
    showStatus("The server does not answer. Trying again…", true);
    return;
  }
  const session = choose(sessions ?? []);
  byId("sign-in").hidden = sessions !== null;
  byId("empty").hidden = sessions?.length !== 0;
  byId("session").hidden = byId("chooser").hidden = !session;
  if (view?.id !== session?.id) {
    view?.close();
    view = session && new SessionView(session);
  }
  if (view) view.refresh(session);
  else showStatus(sessions === null && token() ? "That token is not valid" : "", true);
}

/**
 * Brings the chooser up to date, and keeps its choice. At first that is the newest running session.
 * @param {Session[]} sessions
 * @returns {Session | undefined}
 */
function choose(sessions) {
  const chosen =
    sessions.find((session) => session.id === chooser.value) ??
    sessions.find((session) => session.state === "running") ??
    sessions.at(0);
  const options = sessions.map(
    ({ id, name, state }) => new Option(state === "running" ? name : `${name} (${state})`, id),
  );
  if (
    options.length !== chooser.length ||
    options.some((option, i) => !option.isEqualNode(chooser.options[i]))
  ) {
    chooser.replaceChildren(...options);
  }
  chooser.value = chosen?.id ?? "";
  return chosen;
}

async function keepRefreshing() {
  await refresh();
  setTimeout(keepRefreshing, REFRESH_MS);
}

byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  setToken(/** @type {HTMLInputElement} */ (byId("token")).value);
  refresh();
});
chooser.addEventListener("change", refresh);
addEventListener("hashchange", takeTokenFromLink);
takeTokenFromLink();
keepRefreshing();
