import { colour, framed, ink, valueAxis, written } from "./style.js";

const EFFICIENT = "Efficient";
const OTHERS = "Not worth offering";

export default ({ across, up, fares }, width) => {
  const points = (efficient) =>
    fares
      .filter((fare) => fare.efficient === efficient)
      .map((fare) => ({ name: fare.label, value: [fare.demand, fare.revenue] }));
  const labelled = (position) => ({
    symbol: "circle",
    symbolSize: 9,
    label: { show: true, position, color: ink("ink"), formatter: ({ name }) => name },
    labelLayout: { hideOverlap: true },
  });
  const origin = { name: "", value: [0, 0], symbol: "none" };
  const frame = framed([EFFICIENT, OTHERS], width);
  return {
    ...frame,
    height: frame.grid.top + 290,
    tooltip: {
      formatter: ({ name, value: [seats, revenue] }) =>
        `${name}: ${written(across, seats)} seats, ${written(up, revenue)}`,
    },
    xAxis: { ...valueAxis(across), splitLine: { show: false } },
    yAxis: { ...valueAxis(up, { upright: true }), boundaryGap: [0, "8%"] },
    series: [
      { type: "line", name: EFFICIENT, color: colour(0), data: [origin, ...points(true)], ...labelled("top") },
      { type: "scatter", name: OTHERS, color: colour(1), data: points(false), ...labelled("bottom") },
    ],
  };
};
