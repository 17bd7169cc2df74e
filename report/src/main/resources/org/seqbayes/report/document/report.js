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

JSON.parse(document.getElementById("charts").textContent).forEach((chart, index) => {
  const names = [...new Set(chart.series.map((series) => series.name))];
  const rows = chart.categories.length;
  // Shaded regions run to the edge of the plot.
  const shaded = chart.series.some((series) => series.style === "AREA");
  const [width, height] = [860, rows ? 130 + 26 * rows : 380];
  const frame = document.querySelectorAll(".chart")[index];
  echarts.init(frame, null, { renderer: "svg", width, height }).setOption({
    animation: false,
    legend: { data: names, top: 4 },
    grid: { left: 44, right: 30, top: 56, bottom: 30, containLabel: true },
    xAxis: { ...axis(chart.x, 28, shaded), scale: !rows },
    yAxis: rows
      ? { type: "category", data: chart.categories, inverse: true, axisLabel: { interval: 0 } }
      : axis(chart.y, 56, shaded),
    series: chart.series.map(({ name, style, points }) => ({
      type: "line",
      name,
      data: points,
      color: colour(names.indexOf(name)),
      showSymbol: style === "MARKED",
      symbol: "circle",
      symbolSize: 6,
      lineStyle: { width: { BAR: 14, AREA: 0, DASHED: 1.2 }[style] ?? 2, type: style === "DASHED" ? "dashed" : "solid" },
      areaStyle: style === "AREA" ? { opacity: 0.3 } : undefined,
    })),
  });
  // Keep the drawing alone, free to shrink to a small screen or a printed page.
  const svg = frame.querySelector("svg");
  svg.removeAttribute("style");
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  frame.replaceChildren(svg);
});
