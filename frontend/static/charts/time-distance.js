import { colour, framed, ink, isNarrow } from "./style.js";

// Fuller legs are warmer and thicker, so that colour is not the only sign.
const strokes = () => [
  { color: colour(6), width: 1.2 },
  { color: colour(0), width: 1.8 },
  { color: colour(2), width: 2.6 },
  { color: colour(9), width: 3.6 },
];
const HOUR = 60;

/** A night service's 27:00 is 3:00 +1. */
function clock(minutes) {
  const days = Math.floor(minutes / HOUR / 24);
  return `${(minutes / HOUR) % 24}:00${days ? ` +${days}` : ""}`;
}

export default ({ stops, bands, legs }, width) => {
  const frame = framed(bands, width);
  const distances = stops.map((stop) => stop.distance);
  const names = new Map(stops.map((stop) => [stop.distance, stop.name]));
  const start = HOUR * Math.floor(Math.min(...legs.map((leg) => leg.departs)) / HOUR);
  const end = HOUR * Math.ceil(Math.max(...legs.map((leg) => leg.arrives)) / HOUR);
  const byBand = strokes();
  const rule = { lineStyle: { color: ink("rule") } };
  const bare = { type: "value", axisLine: { show: false }, splitLine: rule };
  return {
    ...frame,
    height: frame.grid.top + Math.min(640, Math.max(300, 56 * stops.length)),
    tooltip: { formatter: ({ name }) => name },
    xAxis: {
      ...bare,
      min: start,
      max: end,
      interval: HOUR * Math.max(1, Math.ceil((end - start) / HOUR / (width / 75))),
      axisTick: { show: false },
      axisLabel: { color: ink("muted"), hideOverlap: true, showMaxLabel: false, formatter: clock },
    },
    yAxis: {
      ...bare,
      inverse: true,
      min: 0,
      max: Math.max(...distances),
      axisTick: { show: false, customValues: distances },
      axisLabel: {
        color: ink("ink"),
        customValues: distances,
        formatter: (distance) => names.get(distance),
        hideOverlap: true,
        overflow: "truncate",
        width: isNarrow(width) ? 70 : 170,
      },
    },
    series: bands.map((name, band) => ({
      type: "lines",
      name,
      coordinateSystem: "cartesian2d",
      color: byBand[band].color,
      lineStyle: { color: byBand[band].color, width: byBand[band].width * (isNarrow(width) ? 0.45 : 1), opacity: 1 },
      data: legs
        .filter((leg) => leg.band === band)
        .map((leg) => ({ name: leg.label, coords: [[leg.departs, leg.from], [leg.arrives, leg.to]] })),
    })),
  };
};
