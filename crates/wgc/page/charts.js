// A plot for a series, and a timeline for a search.

import { html, svg } from "./dom.js";

const DAY_MS = 86_400_000;
const TIME_STEPS_MS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 172800, 604800, 1209600]
  .map((seconds) => seconds * 1000);
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];
const PIXELS_FOR_A_LABEL = 125;
const MOST_MARKS = 60;

/**
 * Where a time lies along an axis: milliseconds for a date, or the count itself. It is only for
 * drawing, so leap seconds and the fields of a spacecraft's clock after its first do not matter.
 */
export function position(time) {
  if (typeof time === "number") return time;
  const date = time.match(/^\s*(-?\d+)-(?:(\d\d)-(\d\d)|(\d{3}) \/\/) (\d\d):(\d\d):([\d.]+)/);
  if (date) {
    const [, year, month, day, dayOfYear, hour, minute, second] = date.map(Number);
    const midnight = new Date(0).setUTCFullYear(year, (month || 1) - 1, day || dayOfYear);
    return midnight + ((hour * 60 + minute) * 60 + second) * 1000;
  }
  const week = time.match(/^(-?\d+) ([\d.]+)$/);
  return week ? week[1] * 604_800 + Number(week[2]) : parseFloat(time.replace(/^\d+\/(\d+).*/, "$1"));
}

/** The least and the greatest, moved apart if only rounding separates them. */
function extent(numbers) {
  const low = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const high = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  const room = Math.max(Math.abs(low), Math.abs(high)) * 1e-12 || 1;
  return high - low > room || (high > low && room === 1) ? [low, high] : [low - room * 1e3, high + room * 1e3];
}

const scale = ([low, high], from, to) => (value) => from + ((value - low) / (high - low)) * (to - from);

function multiples(step, [low, high]) {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

function numberTicks(range, count) {
  const rough = (range[1] - range[0]) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= rough);
  const label = (value) => value !== 0 && Math.abs(value) < 1e-4
    ? Number(value.toPrecision(12)).toExponential()
    : value.toLocaleString("en", { maximumSignificantDigits: 14 });
  return multiples(step, range).map((value) => [value, label(value || 0)]);
}

function dateTicks(range, count) {
  const rough = (range[1] - range[0]) / count;
  const iso = (ms, from, to) => [ms, new Date(ms).toISOString().replace("T", " ").slice(from, to)];
  const step = TIME_STEPS_MS.find((step) => step >= rough);
  if (step) {
    const [from, to] = step >= DAY_MS ? [0, -14] : step >= 60_000 ? [0, -8] : [-13, -5];
    return multiples(step, range).map((ms) => iso(ms, from, to));
  }
  const months = MONTH_STEPS.find((months) => months * 30.5 * DAY_MS >= rough) ?? 12_000;
  const monthOf = (ms) => new Date(ms).getUTCFullYear() * 12 + new Date(ms).getUTCMonth();
  const starts = multiples(months, range.map(monthOf)).map((month) => new Date(0).setUTCFullYear(0, month, 1));
  return starts.filter((ms) => ms >= range[0]).map((ms) => iso(ms, 0, months < 12 ? -17 : -20));
}

/** A drawing with a time axis along its foot, and the function that places a time on it. */
function canvas({ width, height, left, range, isDate, label }) {
  const x = scale(range, left, width - 24);
  const ticks = (isDate ? dateTicks : numberTicks)(range, Math.max(2, (width - left) / PIXELS_FOR_A_LABEL));
  const axis = ticks.map(([value, text]) => [
    svg("line", { class: "rule", x1: x(value), x2: x(value), y1: 14, y2: height - 24 }),
    x(value) > 50 && x(value) < width - 50 && svg("text", { x: x(value), y: height - 8, "text-anchor": "middle" }, text),
  ]);
  return [svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label }, axis), x];
}

/** Calls `show` with the index of the place nearest to the pointer. */
function follow(drawing, places, show) {
  drawing.addEventListener("pointermove", ({ clientX }) => {
    const box = drawing.getBoundingClientRect();
    const at = ((clientX - box.left) / box.width) * drawing.viewBox.baseVal.width;
    const gap = (index) => Math.abs(places[index] - at);
    show(places.reduce((best, _, index) => (gap(index) < gap(best) ? index : best), 0));
  });
}

/** Column `index` against time. `parts` rows in turn belong to each time, and each gets a curve. */
export function plot({ columns, rows }, index, parts, width) {
  const [height, column] = [270, columns[index]];
  const points = rows
    .map((row, place) => ({ row, place, time: position(row[0]), value: row[index] }))
    .filter(({ time, value }) => value !== null && Number.isFinite(time));
  if (points.length === 0) return html("p", { class: "empty" }, "This column has no values.");
  const [low, high] = extent(points.map(({ value }) => value));
  const range = [low - (high - low) * 0.06, high + (high - low) * 0.06];
  const [y, ticks] = [scale(range, height - 24, 14), numberTicks(range, 6)];
  const left = 24 + 6.6 * Math.max(...ticks.map(([, text]) => text.length));
  const times = extent(points.map(({ time }) => time));
  const [drawing, x] = canvas({ width, height, left, range: times, isDate: columns[0].type === "DATE", label: column.name });
  for (const [value, text] of ticks) {
    drawing.append(svg("line", { class: "rule", x1: left, x2: width - 24, y1: y(value), y2: y(value) }));
    drawing.append(svg("text", { x: left - 8, y: y(value) + 4, "text-anchor": "end" }, text));
  }

  // A curve is broken where rows are missing, where time goes back, and where an angle wraps.
  const halfTurn = { deg: 180, rad: Math.PI }[column.units] ?? Infinity;
  const curves = Array.from({ length: parts }, () => ({ path: "" }));
  for (const point of points) {
    const curve = curves[point.place % parts];
    const { last } = curve;
    const joins = last?.place === point.place - parts && last.time <= point.time && Math.abs(point.value - last.value) < halfTurn;
    curve.path += `${joins ? "L" : "M"}${x(point.time).toFixed(1)} ${y(point.value).toFixed(1)}${joins ? "" : "h0"}`;
    curve.last = point;
  }
  drawing.append(svg("path", { class: "curve", d: curves.map(({ path }) => path).join("") }));
  const mark = ({ time, value }, r) => svg("circle", { class: "mark", cx: x(time), cy: y(value), r });
  if (points.length <= MOST_MARKS) drawing.append(...points.map((point) => mark(point, 2.5)));

  const [readout, cursor] = [html("div", { class: "readout" }), drawing.appendChild(svg("g"))];
  follow(drawing, points.map(({ time }) => x(time)), (nearest) => {
    cursor.replaceChildren(mark(points[nearest], 4.5));
    readout.textContent = `${points[nearest].row[0]}: ${points[nearest].value} ${column.units}`;
  });
  return html("div", {}, drawing, readout);
}

/** The intervals found, over those searched. `searched` holds pairs of times as the server writes them. */
export function timeline({ columns, rows }, searched, width) {
  const ends = (row) => [position(row[0]), position(row[1])];
  const range = extent([...rows, ...searched].flatMap(ends).filter(Number.isFinite));
  const [drawing, x] = canvas({ width, height: 110, left: 24, range, isDate: columns[0].type === "DATE", label: "Intervals found" });
  const bar = (kind, y, height) => (row) => {
    const [start, stop] = ends(row).map(x);
    const width = Math.max(stop - start, 2.5);
    drawing.append(svg("rect", { class: kind, x: (start + stop - width) / 2, y, width, height, rx: 2 }));
  };
  searched.forEach(bar("searched", 26, 48));
  rows.forEach(bar("mark", 32, 36));
  const readout = html("div", { class: "readout" });
  follow(drawing, rows.map((row) => x((ends(row)[0] + ends(row)[1]) / 2)), (nearest) => {
    if (rows[nearest]) readout.textContent = `${rows[nearest][0]} to ${rows[nearest][1]}`;
  });
  return html("div", {}, drawing, readout);
}
