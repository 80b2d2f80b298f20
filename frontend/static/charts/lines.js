import { colour, framed, valueAxis, written } from "./style.js";

export default ({ across, up, stepped, lines }, width) => {
  const frame = framed(lines.map((line) => line.name), width);
  return {
    ...frame,
    height: frame.grid.top + 270,
    tooltip: { trigger: "axis", valueFormatter: (value) => written(up, value) },
    xAxis: { ...valueAxis(across), min: "dataMin", max: "dataMax", splitLine: { show: false } },
    yAxis: { ...valueAxis(up, { upright: true }), scale: stepped },
    series: lines.map((line, index) => ({
      type: "line",
      name: line.name,
      color: colour(line.colour),
      // Lines often coincide. Each is thinner than the one beneath it, so that all stay visible.
      lineStyle: { width: stepped ? Math.max(1.5, 4.5 - index) : 2 },
      step: stepped && "end",
      showSymbol: line.points.length === 1,
      emphasis: { focus: "series" },
      data: line.points.map((point) => [point.at, point.value]),
    })),
  };
};
