// Draws an element's figures with the script named by its data-chart. That script's default export
// turns the figures into ECharts options, plus `height` in pixels if it wants its own.
import * as echarts from "/_static/echarts/6.0.0/dist/echarts.esm.min.js";
import { baseOptions } from "./style.js";

const DARK = matchMedia("(prefers-color-scheme: dark)");

export async function draw(element) {
  const { default: optionsFor } = await import(`./${element.dataset.chart}.js`);
  if (!element.isConnected || echarts.getInstanceByDom(element)) return;
  const figures = JSON.parse(element.dataset.figures);
  const chart = echarts.init(element);
  const paint = () => {
    const { height, ...options } = optionsFor(figures, element.clientWidth);
    if (height) element.style.height = `${height}px`;
    const base = baseOptions();
    chart.resize();
    chart.setOption({ ...base, ...options, tooltip: { ...base.tooltip, ...options.tooltip } }, true);
    element.dataset.drawn = "";
  };
  const observer = new ResizeObserver(paint);
  observer.observe(element);
  DARK.addEventListener("change", paint);
  element.addEventListener("htmx:beforeCleanupElement", () => {
    observer.disconnect();
    DARK.removeEventListener("change", paint);
    chart.dispose();
  });
}
