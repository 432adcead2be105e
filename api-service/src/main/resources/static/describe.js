/** @import { State } from "./api.js" */

/**
 * An application's state in a few words.
 * @param {State} state
 * @param {number} time of the latest frame
 * @returns {string}
 */
export function describe(state, time) {
  const { parts, since = 0, pace = 1 } = state;
  if (parts) {
    const lit = parts[Math.floor(Math.max(0, time - since) / pace) % parts.length];
    const choices = lit.map((choice) => choice.text || choice.kind).join(" ");
    return `“${state.text?.slice(-80)}” ${state.phase === "scanning" ? choices : state.phase}`;
  }
  if (state.locked !== undefined) return state.locked ? "locked" : `next: ${state.direction}`;
  if (state.waiting !== undefined) return state.waiting ? "waiting" : (state.verdict ?? "scanning");
  if (state.proposal) return `${state.proposal.direction}?`;
  if (state.x !== undefined) return `${state.phase}, at ${state.x}, ${state.y}`;
  return state.prompt ?? "";
}
