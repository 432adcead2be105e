const BEEP_SECONDS = 0.15;

/** @type {AudioContext | undefined} */
let audio;
// A browser lets a page make sound only once it has been touched.
for (const touch of ["click", "keydown"])
  addEventListener(touch, () => (audio ??= new AudioContext()));

export const canSound = () => audio !== undefined;

/** @param {number} [frequency] */
export function beep(frequency = 880) {
  if (!audio) return;
  const tone = new OscillatorNode(audio, { frequency });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + BEEP_SECONDS);
}

/**
 * Speaks with one of this computer's own voices, so that nobody's words go to a speech service.
 * @param {string} text
 */
export function speak(text) {
  const voices = window.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
  if (!voices.length) return;
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.voice = voices.find((voice) => voice.lang.startsWith("en")) ?? voices[0];
  speechSynthesis.cancel();
  speechSynthesis.speak(utterance);
}

// The first call makes the browser load its voices.
window.speechSynthesis?.getVoices();
