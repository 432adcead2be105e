import { h } from "../kit/dom.js";
import { field, form, input } from "../kit/forms.js";
import { heading } from "../kit/parts.js";
import { setToken } from "../server/api.js";

/**
 * @param {string} problem with the last token
 * @param {() => Promise<void>} reload
 */
export function signInPage(problem, reload) {
  const token = field(
    "Token",
    input("token", { type: "password", required: true }),
    "The administrator's is VOLITION_ADMIN_TOKEN, or else in the data folder's file admin-token.",
  );
  return [
    h(
      "div",
      "card narrow",
      heading("Sign in", "Open the sign-in link that you were given, or paste its token."),
      problem && h("p", { class: "problem", role: "alert" }, problem),
      form([token], "Sign in", (values) => {
        setToken(values.token);
        return reload();
      }),
    ),
  ];
}
