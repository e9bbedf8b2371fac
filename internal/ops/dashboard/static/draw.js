// @ts-check
// Candidates choose their own names, so all text goes in as text nodes and never as markup.

/** @typedef {{settled: number, failed: number}} Rate */
/** @typedef {{from: number, to: number, send: string, capacity: string}} Lane */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {string[]} headings
 * @param {number} textColumns how many columns come before the numbers
 * @param {string[][]} rows
 * @returns {HTMLElement[]}
 */
export function tableRows(headings, textColumns, rows) {
  /** @type {(tag: "th" | "td", cells: string[]) => HTMLElement} */
  const row = (tag, cells) => html("tr", "", ...cells.map((text, i) => cell(tag, text, i)));
  /** @type {(tag: "th" | "td", text: string, column: number) => HTMLElement} On a phone, each cell shows its own heading. */
  const cell = (tag, text, column) => {
    const element = html(tag, column < textColumns ? "" : "number", text);
    element.dataset.heading = headings[column];
    return element;
  };
  return rows.length ? [row("th", headings), ...rows.map((cells) => row("td", cells))] : [row("td", ["None."])];
}

/**
 * @param {Rate[]} rates one for each second, the newest last
 * @returns {SVGElement[]}
 */
export function rateChart(rates) {
  const [left, right, top, bottom, seconds] = [44, 396, 10, 216, 120];
  const most = Math.max(1, ...rates.map((r) => Math.max(r.settled, r.failed)));
  const power = 10 ** Math.floor(Math.log10(most));
  const ceiling = Math.ceil(most / power / 2) * 2 * power;
  /** @type {(value: number) => number} */
  const y = (value) => bottom - ((bottom - top) * value) / ceiling;
  const axis = [0, ceiling / 2, ceiling].flatMap((value) => [
    svg("line", { class: "grid", x1: left, x2: right, y1: y(value), y2: y(value) }),
    svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, value.toLocaleString("en")),
  ]);
  /** @type {(kind: keyof Rate) => SVGElement} */
  const line = (kind) => {
    const points = rates.map((r, i) => `${right - ((right - left) * (rates.length - 1 - i)) / (seconds - 1)},${y(r[kind])}`);
    return svg("polyline", { class: kind, points: points.join(" ") });
  };
  return [
    ...axis,
    svg("text", { x: left, y: bottom + 18 }, "2 min ago"),
    svg("text", { x: right, y: bottom + 18, "text-anchor": "end" }, "now"),
    line("failed"),
    line("settled"),
  ];
}

/**
 * @param {string[]} hubs
 * @param {Lane[]} lanes
 * @param {string} self
 * @param {string[]} unreached
 * @returns {SVGElement[]}
 */
export function hubMap(hubs, lanes, self, unreached) {
  const longestLabel = 16;
  const places = hubs.map((_, i) => {
    const angle = (2 * Math.PI * (i + 0.5)) / hubs.length;
    return { x: 200 + 140 * Math.sin(angle), y: 120 - 92 * Math.cos(angle) };
  });
  /** @type {(lane: Lane, className: string, share: number) => SVGElement} */
  const line = (lane, className, share) => {
    const [a, b] = [places[lane.from], places[lane.to]];
    const title = svg("title", {}, `${hubs[lane.from]} can send ${lane.send} of ${lane.capacity} to ${hubs[lane.to]}`);
    return svg("line", { class: className, x1: a.x, y1: a.y, x2: a.x + (b.x - a.x) * share, y2: a.y + (b.y - a.y) * share }, title);
  };
  // A full side reaches halfway, so that the two ends' bars never meet.
  /** @type {(lane: Lane) => number} */
  const share = (lane) => Math.min(1, Number(lane.send) / Number(lane.capacity) || 0) / 2;
  return [
    ...lanes.map((lane) => line(lane, "channel", 1)),
    ...lanes.map((lane) => line(lane, "funds", share(lane))),
    ...hubs.flatMap((name, i) => {
      const { x, y } = places[i];
      const label = name.length > longestLabel ? `${name.slice(0, longestLabel - 1)}…` : name;
      return [
        svg("circle", { class: name === self ? "self" : unreached.includes(name) ? "unreached" : "", cx: x, cy: y, r: 8 }, svg("title", {}, name)),
        svg("text", { class: "label", x, y: y < 120 ? y - 15 : y + 24 }, label),
      ];
    }),
  ];
}
