// Draws the charts that the page describes. Names reach ECharts only as SVG text, never as markup or a template.
const colours = [
  "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9",
  "#6a51a3", "#222222", "#8c510a", "#a6b800", "#b2003c", "#999999",
];
// Beyond the list, hues a golden angle apart never repeat.
const colour = (index) => colours[index] ?? `hsl(${(index * 137.508) % 360}, 60%, 40%)`;
const tick = (value) => {
  const short = Number(value.toPrecision(12));
  return short !== 0 && (Math.abs(short) < 1e-4 || Math.abs(short) >= 1e7) ? short.toExponential() : String(short);
};
const axis = (name, gap, tight) => ({
  type: "value", name, nameLocation: "middle", nameGap: gap, max: tight ? "dataMax" : undefined,
  axisLabel: { formatter: tick, hideOverlap: true, showMaxLabel: !tight },
});
// ECharts cannot place ticks at will, so such an axis is left bare, and gets labelled rules.
const bare = (ticks) => ticks.length && {
  min: ticks[0][0], max: ticks.at(-1)[0],
  axisLabel: { show: false }, axisTick: { show: false }, axisLine: { show: false }, splitLine: { show: false },
};
const rules = (key, ticks) => ticks.map(([position, value]) => ({ [key]: position, label: { formatter: () => tick(value) } }));
const ruling = (chart) => ({
  type: "line",
  data: [],
  markLine: {
    silent: true, symbol: "none", precision: 20,
    lineStyle: { color: "#e0e6f1", type: "solid" },
    label: { position: "start", distance: 9, color: "#6e7079" },
    data: [...rules("xAxis", chart.xTicks), ...rules("yAxis", chart.yTicks)],
  },
});

JSON.parse(document.getElementById("charts").textContent).forEach((chart, index) => {
  const names = [...new Set(chart.series.map((series) => series.name))];
  const rows = chart.categories.length;
  // Shaded regions run to the edge of the plot.
  const shaded = chart.series.some((series) => series.style === "AREA");
  const banded = chart.series.some((series) => series.style === "BAND");
  const ruled = chart.yTicks.length > 0;
  const [width, height] = [860, rows ? 130 + 26 * rows : ruled ? 500 : 380];
  const frame = document.querySelectorAll(".chart")[index];
  echarts.init(frame, null, { renderer: "svg", width, height }).setOption({
    animation: false,
    legend: { data: names, top: 4, show: names.length > 1 || names[0] !== chart.x },
    grid: { left: ruled ? 80 : 44, right: 30, top: 56, bottom: ruled ? 50 : 30, containLabel: !ruled },
    xAxis: { ...axis(chart.x, 28, shaded || banded), scale: !rows, ...bare(chart.xTicks) },
    yAxis: rows
      ? { type: "category", data: chart.categories, inverse: true, axisLabel: { interval: 0 } }
      : { ...axis(chart.y, 56, shaded), scale: chart.zoomed, ...bare(chart.yTicks) },
    series: chart.series.map(({ name, style, points }) => ({
      type: "line",
      name,
      data: points,
      z: 6, // above the rules
      color: colour(names.indexOf(name)),
      showSymbol: style === "MARKED" || style === "POINTS",
      symbol: "circle",
      symbolSize: 6,
      lineStyle: { width: { BAR: 14, AREA: 0, BAND: 0, POINTS: 0, DASHED: 1.2 }[style] ?? 2, type: style === "DASHED" ? "dashed" : "solid" },
      areaStyle: { AREA: { opacity: 0.3 }, BAND: { opacity: 0.15 } }[style],
    })).concat(ruled ? [ruling(chart)] : []),
  });
  // Keep the drawing alone, free to shrink to a small screen or a printed page.
  const svg = frame.querySelector("svg");
  svg.removeAttribute("style");
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  frame.replaceChildren(svg);
});
