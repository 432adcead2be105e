/** @import { Settings } from "../server/types.js" */
import { field, input, select } from "../kit/forms.js";
import { plain } from "../kit/words.js";

const HELD = ["eyes-closed", "jaw-clench"];
const GESTURES = [...HELD, "double-blink", "triple-blink"];

/**
 * The settings that the console offers: the path in the JSON, the label, and either the choices or the usual number. The first choice is the usual one. The API has more.
 * @type {Record<string, [string, string, string[] | number][]>}
 */
const OFFERED = {
  switch: [
    ["gestures.press", "Press by", GESTURES],
    ["mode", "Mode", ["toggle", "hold", "timed"]],
    ["seconds", "Seconds on, if timed", 10],
  ],
  speller: [
    ["gestures.select", "Select by", GESTURES],
    ["layout", "Layout", ["predictive", "three-layer"]],
    ["pace", "Seconds for each part", 2],
  ],
  robot: [
    ["window", "Seconds for each direction", 10],
    ["distance", "Metres to drive", 1],
  ],
  gaze: [
    ["target", "Moves a", ["cursor", "robot"]],
    ["confirmSeconds", "Seconds to confirm", 4],
  ],
  wheelchair: [
    ["scheme", "Scheme", ["guarded", "paper"]],
    ["limits.speed", "Metres a second", 0.4],
    ["maxSeconds", "Longest drive, in seconds", 15],
  ],
};

/** @param {Settings} settings those that are left out have their usual value */
export function settingFields(settings) {
  return OFFERED[settings.type].map(([path, label, usual]) => {
    const now = path.split(".").reduce((/** @type {any} */ within, key) => within?.[key], settings);
    return field(
      label,
      typeof usual === "number"
        ? input(path, { type: "number", step: "any", required: true, value: now ?? usual })
        : select(
            path,
            [...new Set([...usual, now ?? usual[0]])].map((choice) => [choice, plain(choice)]),
            now,
          ),
    );
  });
}

/**
 * @param {Settings} before
 * @param {Record<string, string>} values of a form with the setting fields
 * @returns {Settings}
 */
export function readSettings(before, values) {
  const settings = structuredClone(before);
  for (const [path, , usual] of OFFERED[before.type]) {
    const value = typeof usual === "number" ? Number(values[path]) : values[path];
    const [key, inner] = path.split(".");
    settings[key] = inner ? { ...settings[key], [inner]: value } : value;
  }
  return settings;
}
