/** @import { Screen } from "../applications/stage.js" */
/** @import { Schemas } from "./types.js" */
import { plain } from "../kit/words.js";
import { get } from "./api.js";

/**
 * @typedef {Schemas["Setting"] & {default?: any}} Setting
 * @typedef {Schemas["RoleEntry"]} Role
 * @typedef {Pick<Application, "id" | "title" | "nodes">} Kind
 * @typedef {Schemas["ListedSource"] | Schemas["ListedDevice"]} Addressed
 * @typedef {Schemas["ListedApplication"]} Application
 * @typedef {Schemas["GestureEntry"]} GestureKind
 * @typedef {Schemas["CatalogView"]} Catalog
 */

/** What “Find the best gesture” is a calibration for. */
export const SEARCH = "best-gesture";

const SCREENS_MS = 5000;

/** @type {Catalog} */
export let catalog = {
  sources: [],
  formats: [],
  families: [],
  applications: [],
  devices: [],
  problems: [],
};

/** @type {Map<string, Screen>} */
const screens = new Map();

/** How often each screen has failed to load. A browser remembers a failure by the address. */
const failures = new Map();

/** Fetches what the platform offers, and the screens of its applications. */
export async function loadCatalog() {
  catalog = await get("catalog");
  // A plug-in's screen that never finishes loading must not keep the console from opening.
  await Promise.race([
    Promise.all(present(catalog.applications).map(({ id }) => loadScreen(id))),
    new Promise((resume) => setTimeout(resume, SCREENS_MS)),
  ]);
}

/** @param {string} id of an application, whose screen may be missing or broken */
async function loadScreen(id) {
  const failed = failures.get(id) ?? 0;
  try {
    if (!screens.has(id))
      screens.set(id, await import(`../screens/${id}.js${failed ? `?${failed}` : ""}`));
  } catch {
    failures.set(id, failed + 1);
  }
}

/**
 * Those that some node has.
 * @template {Kind} K
 * @param {K[]} kinds
 */
export const present = (kinds) => kinds.filter(({ nodes }) => nodes.length);

/** @param {string} id */
export const applicationOf = (id) => catalog.applications.find((each) => each.id === id);

/** @param {string} id of an application */
export const screenOf = (id) => screens.get(id);

/** @param {string} id of an application, which may be missing */
export const titleOf = (id) => applicationOf(id)?.title ?? plain(id);

/**
 * Some applications, as the options of a list.
 * @param {(application: Application) => boolean} wanted
 */
export const applicationChoices = (wanted) =>
  present(catalog.applications)
    .filter(wanted)
    .map(({ id, title }) => [id, title]);

/** @param {string} id of a family, which may be missing */
export const familyTitle = (id) =>
  catalog.families.find((each) => each.id === id)?.title ?? plain(id);

/**
 * The names of the gestures of a family that are made on purpose.
 * @param {string} id
 */
export const gesturesOf = (id) =>
  (catalog.families.find((each) => each.id === id)?.gestures ?? [])
    .map(({ name }) => name)
    .filter(isDeliberate);

/** @param {string} gesture */
export const isDeliberate = (gesture) => !gestureKinds().get(gesture)?.traits?.includes("natural");

/** Every gesture that can be given a role, by its name. */
export const gestureKinds = () =>
  new Map(
    present(catalog.families).flatMap(({ gestures }) => gestures.map((each) => [each.name, each])),
  );

/**
 * The family that detects a gesture.
 * @param {string | undefined} gesture
 */
export const familyOf = (gesture) =>
  catalog.families.find(({ gestures }) => gestures.some(({ name }) => name === gesture))?.id;
