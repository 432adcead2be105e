/** @import { State } from "./api.js" */

const BEEP_SECONDS = 0.15;

/** @type {AudioContext | undefined} */
let audio;
// A browser lets a page make sound only once it has been touched.
addEventListener("pointerdown", () => (audio ??= new AudioContext()));

/**
 * Sounds what a person whose eyes are shut must know: a calibration's cue, or that they have chosen.
 * @param {State} before
 * @param {State} state
 */
export function announce(before, state) {
  if (state.prompt) {
    speechSynthesis.cancel();
    speechSynthesis.speak(new SpeechSynthesisUtterance(state.prompt));
  }
  if (state.phase === "chosen" && before.phase !== "chosen") beep();
}

/**
 * Beeps if a window of the lock begins or ends between two times of the signal.
 * @param {State} state
 * @param {number} from
 * @param {number} to
 */
export function keepTime(state, from, to) {
  if (state.lock?.beeps.some((time) => time > from && time <= to)) beep();
}

function beep() {
  if (!audio) return;
  const tone = new OscillatorNode(audio, { frequency: 880 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + BEEP_SECONDS);
}
