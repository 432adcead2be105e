import { AXIS, fittedPlot, LINE, THRESHOLD } from "./plot.js";

const SPAN_SECONDS = 10;

/** Lines that scroll over the last ten seconds of signal. */
export class ScrollingChart {
  /** @type {{time: number, values: (number | null)[]}[]} */
  #rows = [];
  #fitted;
  #shape;
  #drawing = 0;

  /**
   * @param {HTMLElement} element
   * @param {{height: number, lanes?: string[], dashed: boolean[]}} shape has one dashed for each
   *   line; with lanes, the lines are stacked under those names
   */
  constructor(element, shape) {
    this.#shape = shape;
    const { height, lanes, dashed } = shape;
    this.#fitted = fittedPlot(element, {
      height,
      scales: {
        x: { time: false, range: (_, __, newest) => [newest - SPAN_SECONDS, newest] },
        y: {
          range: (_, lowest, highest) =>
            lanes ? [0.5 - lanes.length, 0.5] : [Math.min(0, lowest), 1.1 * highest || 1],
        },
      },
      axes: [
        {
          ...AXIS,
          size: 30,
          values: (_, times) => times.map((time) => (time < 0 ? "" : `${time} s`)),
        },
        lanes
          ? { ...AXIS, splits: lanes.map((_, lane) => -lane), values: () => lanes }
          : { ...AXIS, size: 36 },
      ],
      series: [
        {},
        ...dashed.map((dash) => ({
          stroke: dash ? THRESHOLD : LINE,
          dash: dash ? [6, 6] : [],
          width: lanes ? 1 : 2,
          points: { show: false },
        })),
      ],
    });
  }

  /**
   * @param {number} time in seconds; an earlier one than the last starts the chart again
   * @param {(number | null)[]} values one for each line, where null breaks the line
   */
  add(time, values) {
    const newest = this.#rows.at(-1)?.time ?? time;
    if (time < newest - 0.1) this.#rows = [];
    else if (time > newest + 0.1) this.#rows.push({ time: newest + 0.05, values: [] });
    else if (time < newest) return;
    this.#rows.push({ time, values });
    while (this.#rows[0].time < time - SPAN_SECONDS) this.#rows.shift();
    this.#drawing ||= requestAnimationFrame(() => this.#draw());
  }

  clear() {
    this.#rows = [];
  }

  close() {
    cancelAnimationFrame(this.#drawing);
    this.#fitted.close();
  }

  #draw() {
    this.#drawing = 0;
    const lines = this.#shape.dashed.map((_, line) =>
      this.#rows.map((row) => row.values[line] ?? null),
    );
    this.#fitted.plot.setData([
      this.#rows.map((row) => row.time),
      ...(this.#shape.lanes ? stack(lines) : lines),
    ]);
  }
}

/**
 * Gives each line a lane of height 1, at one scale for all that no single artefact sets.
 * @param {(number | null)[][]} lines
 * @returns {(number | null)[][]}
 */
function stack(lines) {
  const sizes = Float32Array.from(
    lines.flat().filter((value) => value !== null),
    Math.abs,
  ).sort();
  const scale = 4 * sizes[Math.floor(0.95 * sizes.length)] || 1;
  return lines.map((line, lane) =>
    line.map((value) => (value === null ? null : value / scale - lane)),
  );
}
