import { colour, framed, ink, valueAxis, written } from "./style.js";

const BAND = "80% band";
const DAY = 86_400_000;
const dates = (parts) => new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: "UTC" });
const FULL_DATE = dates({ weekday: "short", day: "numeric", month: "short", year: "numeric" });

export default ({ across, up, lines, band, shaded }, width) => {
  const names = lines.map((line) => line.name).concat(band.length ? [BAND] : []);
  const frame = framed(names, width);
  const place = (at) => (across ? at : at * DAY);
  const outline = [...band.map(({ at, high }) => [place(at), high]), ...band.map(({ at, low }) => [place(at), low]).reverse()];
  const polygon = ({ dataIndex }, api) =>
    dataIndex === 0 ? { type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: colour(0), opacity: 0.15 } } : undefined;
  const rounded = (axis, value) => written(axis, axis.suffix ? Math.round(value) : value);
  const describe = ([{ axisValue }]) => {
    const here = (points) => points.find(({ at }) => place(at) === axisValue);
    const edges = here(band);
    return [
      across ? `${across.title}: ${rounded(across, axisValue)}` : FULL_DATE.format(axisValue),
      ...lines.map(({ name, points }) => `${name}: ${rounded(up, here(points)?.value)}`),
      ...(edges ? [`${BAND}: ${rounded(up, edges.low)} to ${rounded(up, edges.high)}`] : []),
    ].join("\n");
  };
  const dateAxis = {
    type: "time",
    splitNumber: Math.max(3, Math.floor(width / 90)),
    axisLine: { onZero: false, lineStyle: { color: ink("rule") } },
    axisTick: { show: false },
    axisLabel: { color: ink("muted"), lineHeight: 14, hideOverlap: true, formatter: { year: "{yyyy}", month: "{MMM}", day: "{d} {MMM}", hour: "" } },
  };
  const markArea = shaded && {
    silent: true,
    itemStyle: { color: colour(2), opacity: 0.12 },
    label: { position: "insideTop", color: ink("ink"), opacity: 1 },
    data: [[{ name: shaded.name, xAxis: place(shaded.from) }, { xAxis: place(shaded.until) }]],
  };
  return {
    ...frame,
    useUTC: true,
    legend: { ...frame.legend, data: names, selectedMode: false },
    height: frame.grid.top + 260,
    tooltip: { trigger: "axis", formatter: describe },
    xAxis: { ...(across ? valueAxis(across) : dateAxis), min: across?.falling ? 0 : "dataMin", max: "dataMax", splitLine: { show: false } },
    yAxis: valueAxis(up, { upright: true }),
    series: [
      ...lines.map(({ name, colour: index, points }, position) => ({
        type: "line",
        name,
        color: colour(index),
        showSymbol: points.length === 1,
        data: points.map(({ at, value }) => [place(at), value]),
        markArea: position === 0 ? markArea : undefined,
      })),
      { type: "custom", name: BAND, color: colour(0), itemStyle: { opacity: 0.2 }, data: outline, renderItem: polygon, silent: true, z: 1 },
    ],
  };
};
