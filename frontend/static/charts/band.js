import { framed, ink, valueAxis, written } from "./style.js";

const [SOLD, FORECAST, BAND] = ["Sold", "Forecast", "95% band"];

export default ({ across, up, expected, actual }, width) => {
  const frame = framed([SOLD, FORECAST, BAND], width);
  const line = (name, color, data, more) => ({ type: "line", name, color, data, showSymbol: false, ...more });
  const outline = [...expected.map(({ at, high }) => [at, high]), ...expected.map(({ at, low }) => [at, low]).reverse()];
  // Stacked areas would add up along the wrong axis, since both axes are numeric.
  const polygon = ({ dataIndex }, api) =>
    dataIndex === 0 ? { type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: ink("rule") } } : undefined;
  const nearest = (at) => expected.reduce((best, point) => (Math.abs(point.at - at) < Math.abs(best.at - at) ? point : best));
  const describe = ([{ axisValue }]) => {
    const { low, mean, high } = nearest(axisValue);
    const sold = axisValue >= actual.at(-1).at && actual.findLast((point) => point.at >= axisValue);
    const forecast = `${FORECAST}: ${written(up, Math.round(mean))} (${written(up, Math.round(low))} to ${written(up, Math.round(high))})`;
    return [`${across.title}: ${written(across, axisValue)}`, sold && `${SOLD}: ${written(up, sold.value)}`, forecast].filter(Boolean).join("\n");
  };
  return {
    ...frame,
    legend: { ...frame.legend, data: [SOLD, FORECAST, BAND], selectedMode: false },
    height: frame.grid.top + 270,
    tooltip: { trigger: "axis", formatter: describe },
    xAxis: { ...valueAxis(across), min: 0, max: ({ max }) => Math.ceil(max), splitLine: { show: false } },
    yAxis: valueAxis(up, { upright: true }),
    series: [
      { type: "custom", name: BAND, color: ink("rule"), data: outline, renderItem: polygon, silent: true, z: 1 },
      line(FORECAST, ink("muted"), expected.map(({ at, mean }) => [at, mean]), { lineStyle: { width: 1.5, type: "dashed" } }),
      line(SOLD, ink("accent"), actual.map(({ at, value }) => [at, value]), {
        step: "end",
        lineStyle: { width: 2.5 },
        markPoint: { symbol: "circle", symbolSize: 9, data: [{ coord: [actual.at(-1).at, actual.at(-1).value] }] },
      }),
    ],
  };
};
