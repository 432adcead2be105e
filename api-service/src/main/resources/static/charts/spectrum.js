import { AXIS, fittedPlot, LINE, WASH } from "./plot.js";

/**
 * @param {HTMLElement} element
 * @param {AbortSignal} left
 * @returns {(power: number[]) => void} shows the power at 1, 2 … 40 Hz
 */
export function spectrumChart(element, left) {
  const { plot, close } = fittedPlot(element, {
    height: 160,
    scales: {
      x: { time: false },
      y: { range: (_, low, high) => [Math.min(-20, low), Math.max(30, high)] },
    },
    axes: [
      {
        ...AXIS,
        size: 26,
        splits: [10, 20, 30],
        values: (_, all) => all.map((hertz) => `${hertz} Hz`),
      },
      { ...AXIS, size: 36 },
    ],
    series: [{}, { stroke: LINE, fill: WASH, fillTo: -100, width: 2, points: { show: false } }],
  });
  left.addEventListener("abort", close);
  return (power) =>
    plot.setData([
      power.map((_, index) => index + 1),
      power.map((each) => 10 * Math.log10(Math.max(1e-6, each))),
    ]);
}
