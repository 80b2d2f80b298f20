// The look that all charts share. Colours come from the style sheet.

const sheet = getComputedStyle(document.documentElement);
const FULL = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

export const ink = (name) => sheet.getPropertyValue(`--${name}`).trim();
export const colour = (index) => ink(`colour-${index}`);
export const isNarrow = (width) => width < 560;

/** A number with its axis's unit; `short` writes 1,200,000 as 1.2M. */
export function written(axis, value, short = false) {
  if (typeof value !== "number") return "–";
  const size = Math.abs(value);
  const digits = short && size >= 1e5 ? SHORT.format(size).replace("K", "k") : FULL.format(size);
  return (value < 0 ? "−" : "") + axis.prefix + digits + axis.suffix;
}

export function baseOptions() {
  return {
    animation: false,
    textStyle: { fontFamily: sheet.fontFamily, color: ink("muted") },
    // Drawn on the canvas, so that names stay text and no inline style is needed.
    tooltip: { renderMode: "richText", confine: true, backgroundColor: ink("card"), textStyle: { color: ink("ink") } },
  };
}

export function valueAxis(axis, { upright = false } = {}) {
  return {
    type: "value",
    name: axis.title,
    nameLocation: "middle",
    nameGap: upright ? 16 : 28,
    nameTextStyle: { color: ink("muted") },
    inverse: axis.falling,
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: ink("muted"), hideOverlap: true, textMargin: [0, 8], formatter: (value) => written(axis, value, true) },
    splitLine: { lineStyle: { color: ink("rule") } },
  };
}

export function categoryAxis(names, width, { lying = false } = {}) {
  const longest = Math.max(...names.map((name) => name.length));
  const labelWidth = Math.min(isNarrow(width) ? 105 : 270, 20 + 6.6 * longest);
  return {
    type: "category",
    data: names,
    inverse: lying,
    axisLine: { lineStyle: { color: ink("rule") } },
    axisTick: { show: false },
    // Without a line height, ECharts takes it from a Chinese character, which not every machine has.
    axisLabel: lying
      ? { color: ink("ink"), lineHeight: 13, interval: 0, overflow: "break", width: labelWidth }
      : { color: ink("muted"), lineHeight: 13, hideOverlap: true },
  };
}

/** A legend above the plot, and the room the plot leaves for it. */
export function framed(names, width) {
  const length = names.reduce((sum, name) => sum + 6.6 * name.length + 34, 0);
  const rows = names.length < 2 ? 0 : Math.min(names.length, Math.ceil((1.15 * length) / width));
  return {
    legend: { show: rows > 0, top: 0, left: 0, icon: "roundRect", itemWidth: 12, itemHeight: 12, itemGap: 10, textStyle: { color: ink("ink") } },
    grid: { top: 16 + 23 * rows, left: 8, right: 16, bottom: 8 },
  };
}
