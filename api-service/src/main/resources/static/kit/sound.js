const BEEP_SECONDS = 0.15;

/** @type {AudioContext | undefined} */
let audio;
// A browser lets a page make sound only once it has been touched, unless its owner has allowed that.
for (const touch of ["click", "keydown"]) addEventListener(touch, () => context().resume());

const context = () => (audio ??= new AudioContext());

export const canSound = () => context().state === "running";

/**
 * @param {number} [frequency]
 * @param {number} [delay] in seconds
 * @param {number} [seconds] for which it lasts
 */
export function beep(frequency = 880, delay = 0, seconds = BEEP_SECONDS) {
  if (!canSound()) return;
  const output = context();
  const tone = new OscillatorNode(output, { frequency });
  tone.connect(new GainNode(output, { gain: 0.2 })).connect(output.destination);
  tone.start(output.currentTime + delay);
  tone.stop(output.currentTime + delay + seconds);
}

/** One round of the alarm for a call for help. */
export function ring() {
  [988, 740, 988].forEach((frequency, index) => beep(frequency, 1.3 * BEEP_SECONDS * index));
}

/**
 * Speaks with one of this computer's own voices, so that nobody's words go to a speech service.
 * @param {string} text
 * @param {boolean} [waits] for what is being said, instead of cutting that off
 */
export function speak(text, waits = false) {
  const voices = window.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
  if (!voices.length) return;
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.voice = voices.find((voice) => voice.lang.startsWith("en")) ?? voices[0];
  if (!waits) speechSynthesis.cancel();
  speechSynthesis.speak(utterance);
}

// The first call makes the browser load its voices.
window.speechSynthesis?.getVoices();
