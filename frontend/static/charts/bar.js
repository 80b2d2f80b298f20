import { categoryAxis, colour, framed, isNarrow, valueAxis, written } from "./style.js";

export default ({ categories, axis, stacked, lying, series }, width) => {
  const frame = framed(series.map((one) => one.name), width);
  const names = categoryAxis(categories, width, { lying });
  const values = valueAxis(axis, { upright: !lying });
  const rowHeight = Math.max(isNarrow(width) ? 46 : 34, 12 * (stacked ? 1 : series.length) + 10);
  return {
    ...frame,
    height: frame.grid.top + (lying ? 56 + rowHeight * categories.length : 260),
    tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, valueFormatter: (value) => written(axis, value) },
    xAxis: lying ? values : names,
    yAxis: lying ? names : values,
    series: series.map((one) => ({
      type: "bar",
      name: one.name,
      color: colour(one.colour),
      stack: stacked ? "all" : undefined,
      barMaxWidth: lying ? 20 : 56,
      data: one.values,
    })),
  };
};
