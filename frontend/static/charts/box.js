import { categoryAxis, colour, isNarrow, valueAxis, written } from "./style.js";

const PARTS = { min: "Lowest", lowerQuartile: "Lower quartile", median: "Median", upperQuartile: "Upper quartile", max: "Highest" };

export default ({ axis, rows }, width) => ({
  height: 64 + (isNarrow(width) ? 52 : 40) * rows.length,
  grid: { top: 8, left: 8, right: 24, bottom: 8 },
  tooltip: {
    formatter: ({ dataIndex }) => {
      const { name, spread } = rows[dataIndex];
      return [name, ...Object.entries(PARTS).map(([key, title]) => `${title}: ${written(axis, spread[key])}`)].join("\n");
    },
  },
  xAxis: { ...valueAxis(axis), scale: true },
  yAxis: categoryAxis(rows.map((row) => row.name), width, { lying: true }),
  series: [
    {
      type: "boxplot",
      boxWidth: [14, 18],
      data: rows.map((row) => ({
        value: Object.keys(PARTS).map((key) => row.spread[key]),
        itemStyle: { borderColor: colour(row.colour), borderWidth: 2 },
      })),
    },
  ],
});
