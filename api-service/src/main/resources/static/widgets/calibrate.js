/** @import { Launcher } from "./launcher.js" */
import { fill, h } from "../kit/dom.js";
import { field, form, input, select } from "../kit/forms.js";
import { plain } from "../kit/words.js";
import { applicationChoices, applicationOf, SEARCH, titleOf } from "../server/catalog.js";
import { readRoles, roleFields } from "./settings.js";

/**
 * The two ways to a first profile: to try every gesture, or to teach those of one application.
 * @param {Launcher} launcher
 */
export function calibrationForms(launcher) {
  const record = input("record", { type: "checkbox" });
  return [
    h("div", "", launcher.abilities.element, h("label", "check", record, "Record the calibration")),
    searchForm(launcher, record),
    teachingForm(launcher, record),
  ];
}

/**
 * @param {Launcher} launcher
 * @param {HTMLInputElement} record
 */
function searchForm(launcher, record) {
  const name = "Find the best gesture";
  const lead = h("p", "", "For a new person or headset, try each gesture and see which work.");
  return form([lead], name, () => {
    if (launcher.upload)
      throw new Error(
        "a file cannot follow cues; choose a headset, or calibrate for an application, which ranks the file's gestures too",
      );
    return launcher.start({
      name,
      record: record.checked,
      application: { type: "calibration", for: SEARCH, without: launcher.abilities.unable() },
    });
  });
}

/**
 * @param {Launcher} launcher
 * @param {HTMLInputElement} record
 */
function teachingForm(launcher, record) {
  const purpose = select(
    "for",
    applicationChoices(({ lessons }) => lessons.length > 0),
    launcher.recall("application"),
  );
  const roles = h("div", "fields");
  const choice = h("details", "", h("summary", "", "Gestures to teach"), roles);
  const showRoles = () => {
    fill(roles, roleFields(purpose.value, {}));
    choice.hidden = !applicationOf(purpose.value)?.roles.length;
  };
  purpose.onchange = showRoles;
  showRoles();
  return form([field("Calibrate for", purpose), choice], "Start the calibration", (values) => {
    launcher.remember("application", values.for);
    const all = applicationOf(values.for)?.roles ?? [];
    const chosen = readRoles(values.for, values);
    const without = launcher.abilities.unable();
    const beyond = all.find(({ name }) => without.includes(chosen[name]));
    if (beyond && !launcher.upload) {
      choice.open = true;
      throw new Error(
        `${plain(chosen[beyond.name])} is unticked under “What they can do”. Choose another gesture for “${beyond.title}”`,
      );
    }
    const gestures = all.some((role) => chosen[role.name] !== role.default) ? chosen : undefined;
    return launcher.calibrate(
      { name: `${titleOf(values.for)} calibration`, record: record.checked },
      { for: values.for, gestures, without },
      { purpose: values.for, roles: gestures },
    );
  });
}
