/**
 * A colour of the style sheet, as it is in the present theme.
 * @param {string} name
 * @returns {() => string}
 */
function colour(name) {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(${name})`;
  const style = getComputedStyle(probe);
  return () => style.color;
}

export const [LINE, WASH, THRESHOLD] = ["--accent", "--accent-wash", "--bad"].map(colour);

export const AXIS = {
  stroke: colour("--quiet"),
  grid: { stroke: colour("--rule"), width: 1 },
  ticks: { show: false },
  font: "12px system-ui, sans-serif",
};

/**
 * A plot that keeps to its element's width.
 * @param {HTMLElement} element
 * @param {Omit<import("uplot").Options, "width">} options
 */
export function fittedPlot(element, options) {
  const plot = new uPlot(
    {
      ...options,
      width: element.clientWidth || 300,
      legend: { show: false },
      cursor: { show: false },
    },
    [[], ...options.series.slice(1).map(() => [])],
    element,
  );
  const sizer = new ResizeObserver(() =>
    plot.setSize({ width: element.clientWidth, height: options.height }),
  );
  sizer.observe(element);
  return {
    plot,
    close() {
      sizer.disconnect();
      plot.destroy();
    },
  };
}
