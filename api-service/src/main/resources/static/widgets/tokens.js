/** @import { Token, User } from "../server/types.js" */
import { h } from "../kit/dom.js";
import { careful, field, input, tell } from "../kit/forms.js";
import { row } from "../kit/parts.js";
import { when } from "../kit/words.js";
import { list, send } from "../server/api.js";

/**
 * Makes a token, and shows its sign-in link this once.
 * @param {User} user
 */
export async function issueLink(user) {
  const { token } = await send("POST", `users/${user.id}/tokens`, { name: "Sign-in link" });
  const address = input("link", {
    readonly: true,
    value: new URL(`#token=${token}`, location.href).href,
  });
  address.onfocus = () => address.select();
  await tell(
    `Sign-in link for ${user.name}`,
    field(
      "Link",
      address,
      "Copy it now, as it is not shown again. A program uses what follows “token=” as its bearer token.",
    ),
  );
}

/**
 * @param {User} user
 * @param {() => unknown} onRevoked
 */
export async function tokenList(user, onRevoked) {
  /** @type {Token[]} */
  const tokens = await list(`users/${user.id}/tokens`);
  return tokens.map(({ id, name, createdAt, expiresAt }) =>
    row(
      h("span", "", `${name}, ${when(createdAt)}${expiresAt ? `, until ${when(expiresAt)}` : ""}`),
      careful("Revoke", "Whoever uses it is signed out at once.", () =>
        send("DELETE", `users/${user.id}/tokens/${id}`).then(onRevoked),
      ),
    ),
  );
}
