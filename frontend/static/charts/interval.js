import { categoryAxis, colour, ink, isNarrow, valueAxis, written } from "./style.js";

/** One row: a band for the interval, a dot for the mean, and its text above. */
const mark = (rows, reference, width) => ({ coordSys: plot }, api) => {
  const row = rows[api.value(3)];
  const [[x, y], [low], [high]] = [0, 1, 2].map((column) => api.coord([api.value(column), api.value(3)]));
  const fill = colour(row.colour);
  const toReference = reference ? api.coord([reference.value, 0])[0] - x : Infinity;
  const crossesReference = Math.abs(toReference) < 4 * row.text.length;
  const align = x < plot.x + 55 ? "left" : x > width - 70 || crossesReference ? "right" : "center";
  return {
    type: "group",
    children: [
      { type: "rect", shape: { x: low, y: y + 1, width: high - low, height: 8, r: 4 }, style: { fill, opacity: 0.35 } },
      { type: "circle", shape: { cx: x, cy: y + 5, r: 6 }, style: { fill } },
      { type: "text", style: { x, y: y - 16, text: row.text, align, fill: ink("ink"), backgroundColor: ink("card"), font: api.font({ fontWeight: 600 }) } },
    ],
  };
};

const referenceLine = ({ name, value }, align) => ({
  type: "line",
  data: [],
  markLine: {
    silent: true,
    z: 1,
    symbol: "none",
    lineStyle: { color: ink("ink"), type: "dashed" },
    label: { position: "start", align, color: ink("ink"), formatter: () => name },
    data: [{ xAxis: value }],
  },
});

export default ({ axis, rows: estimates, reference }, width) => {
  const rows = estimates.map(({ interval, ...row }) => ({ ...row, mean: interval.mean, margin: interval.margin ?? 0 }));
  const ends = rows.flatMap((row) => [row.mean - row.margin, row.mean + row.margin]).concat(reference?.value ?? []);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const room = 0.15 * (most - least || Math.abs(most) || 1);
  const values = valueAxis(axis);
  return {
    height: 84 + (isNarrow(width) ? 52 : 44) * rows.length,
    grid: { top: 26, left: 8, right: 16, bottom: 8 },
    tooltip: {
      formatter: ({ dataIndex: index }) => {
        const { name, mean, margin } = rows[index];
        return `${name}\n${written(axis, mean)}${margin ? ` ± ${written(axis, margin)}` : ""}`;
      },
    },
    xAxis: {
      ...values,
      min: least - room,
      max: most + room,
      axisLabel: { ...values.axisLabel, showMinLabel: false, showMaxLabel: false },
      splitLine: { ...values.splitLine, showMinLine: false, showMaxLine: false },
    },
    yAxis: categoryAxis(rows.map((row) => row.name), width, { lying: true }),
    series: [
      {
        type: "custom",
        renderItem: mark(rows, reference, width),
        encode: { x: [0, 1, 2], y: 3 },
        data: rows.map((row, index) => [row.mean, row.mean - row.margin, row.mean + row.margin, index]),
      },
      ...(reference ? [referenceLine(reference, reference.value > (least + most) / 2 ? "right" : "left")] : []),
    ],
  };
};
