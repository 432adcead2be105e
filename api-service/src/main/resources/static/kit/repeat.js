/**
 * Runs a task now, and then again and again until the page is left. A failure only skips a round, as the banners tell of a lost connection.
 * @param {AbortSignal} left
 * @param {number} pauseMs
 * @param {() => Promise<void>} task
 */
export async function every(left, pauseMs, task) {
  while (!left.aborted) {
    await task().catch((error) => {
      if (!("status" in error)) reportError(error);
    });
    await new Promise((resume) => setTimeout(resume, pauseMs));
  }
}

/**
 * Draws for each picture of the screen, until the page is left.
 * @param {AbortSignal} left
 * @param {() => void} draw
 */
export function animate(left, draw) {
  if (left.aborted) return;
  draw();
  requestAnimationFrame(() => animate(left, draw));
}
