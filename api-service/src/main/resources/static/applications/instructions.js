/** @type {Record<string, string>} */
const ORDERS = {
  "eyes-closed": "Close your eyes",
  "jaw-clench": "Clench your jaw",
  blink: "Blink",
  "double-blink": "Blink twice",
  "triple-blink": "Blink three times",
};

/**
 * Tells the person what a gesture does, or nothing if that role has none.
 * @param {string} gesture
 * @param {string} purpose such as "to choose"
 */
export function how(gesture, purpose) {
  return gesture === "none"
    ? ""
    : `${ORDERS[gesture] ?? gesture.replace("look-", "Look ")} ${purpose}. `;
}
