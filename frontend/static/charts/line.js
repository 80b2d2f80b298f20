import { colour, framed, valueAxis, written } from "./style.js";

/** Whether a line lies on an earlier one for half its length or more, and so would hide it. */
function covers(lines, index) {
  const values = lines.flatMap((line) => line.points.map((point) => point.value ?? 0));
  const near = 0.01 * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const { points } = lines[index];
  const shared = (other) => points.filter(({ value }, at) => Math.abs(value - other.points[at]?.value) <= near).length;
  return lines.slice(0, index).some((other) => 2 * shared(other) >= points.length);
}

export default ({ across, up, stepped, lines }, width) => {
  const frame = framed(lines.map((line) => line.name), width);
  // Prices often coincide, as do a fit and its data. The line beneath is thicker, so that it stays visible.
  const thickness = (index) => (stepped ? Math.max(1.5, 4.5 - index) : lines.length === 2 && index === 0 ? 4 : 2);
  return {
    ...frame,
    height: frame.grid.top + 270,
    tooltip: { trigger: "axis", valueFormatter: (value) => written(up, value) },
    xAxis: { ...valueAxis(across), min: across.falling ? 0 : "dataMin", max: "dataMax", splitLine: { show: false } },
    yAxis: { ...valueAxis(up, { upright: true }), scale: stepped },
    series: lines.map((line, index) => ({
      type: "line",
      name: line.name,
      color: colour(line.colour),
      lineStyle: { width: thickness(index), type: !stepped && lines.length > 2 && covers(lines, index) ? [6 + index, 7] : "solid" },
      step: stepped && "end",
      showSymbol: line.points.length === 1,
      emphasis: { focus: "series" },
      data: line.points.map((point) => [point.at, point.value]),
    })),
  };
};
