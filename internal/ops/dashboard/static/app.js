// @ts-check
import { addClients, channelCells, channelHeadings } from "./clients.js";
import { html, hubMap, rateChart, tableRows } from "./draw.js";
import { amount, count, fixed, percent } from "./format.js";
import { update } from "./update.js";

/**
 * @typedef {object} State state.json
 * @property {string} name
 * @property {string} symbol
 * @property {number} block
 * @property {boolean} ready
 * @property {boolean} hung
 * @property {string} problem
 * @property {string[]} advice
 * @property {string[]} unreached
 * @property {number} clients
 * @property {number} in_flight
 * @property {number} settled
 * @property {number} failed
 * @property {string} volume
 * @property {string} fees
 * @property {{role: string, settled: number, failed: number, volume: string, fees: string}[]} roles
 * @property {string} gas_money
 * @property {{on_chain: string, in_channels: string, locked: string, pending: string}} [holdings]
 * @property {import("./draw.js").Rate[]} rates
 * @property {boolean} coarse
 * @property {string} election
 * @property {{name: string, role: string, region: string, stake: string, excellence: number}[]} candidates
 * @property {string[]} hubs
 * @property {import("./draw.js").Lane[]} lanes
 * @property {(import("./clients.js").Channel & {price: number, fee_ppm: number, queued_units: number})[]} channels
 */

const refreshMillis = 1000;
// A hub that hangs accepts a connection and never answers it.
const patienceMillis = 4000;

/** @type {Record<string, string>} */
const roleNames = {
  ingress: "Payments from its clients",
  egress: "Payments to its clients",
  local: "Payments between its clients",
  transit: "Units in transit",
};

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** The elements that a selection keeps from being up to date. */
const paused = new Set();

/** @type {(id: string, ...children: (Node | string)[]) => void} */
function fill(id, ...children) {
  if (update(byId(id), ...children)) paused.delete(id);
  else paused.add(id);
  byId("paused").hidden = paused.size === 0;
}

/** @type {(path: string, headers?: Record<string, string>) => Promise<Response>} */
const get = (path, headers) => fetch(path, { headers, signal: AbortSignal.timeout(patienceMillis) });

/** @type {(text: string, mood: "good" | "warn" | "bad", advice: string[]) => void} */
function showStatus(text, mood, advice) {
  byId("status").className = mood;
  if (byId("status").textContent !== text) byId("status").textContent = text; // even if it is selected
  fill("advice", ...advice.map((line) => html("li", "", line)));
}

/** @param {State} s */
function figures(s) {
  const rounded = s.coarse ? " (rounded)" : "";
  const work = {
    [`Payments settled${rounded}`]: count(s.settled),
    [`Payments failed${rounded}`]: count(s.failed),
    [`Volume, ${s.symbol}${rounded}`]: amount(s.volume),
    [`Fees earned, ${s.symbol}${rounded}`]: amount(s.fees),
  };
  const held = {
    [`On chain, ${s.symbol}`]: amount(s.holdings?.on_chain ?? ""),
    [`In channels, ${s.symbol}`]: amount(s.holdings?.in_channels ?? ""),
    [`Locked, ${s.symbol}`]: amount(s.holdings?.locked ?? ""),
    [`Pending, ${s.symbol}`]: amount(s.holdings?.pending ?? ""),
  };
  return {
    ...work,
    ...(s.coarse ? {} : held),
    "Gas money, ether": amount(s.gas_money),
    [s.coarse ? "Clients online (rounded down)" : "Clients online"]: count(s.clients),
    ...(s.coarse ? {} : { "Payments and units held": count(s.in_flight) }),
    Block: count(s.block),
  };
}

/** @param {State} s */
function exactChannelRows(s) {
  const rows = s.channels.map((c) => [...channelCells(c), fixed(c.price, 3), percent(c.fee_ppm), count(c.queued_units)]);
  return tableRows([...channelHeadings, "Price", "Fee", "Queued units"], 2, rows);
}

/** @param {State} s */
function coarseChannelRows(s) {
  const rows = s.channels.map((c) => [c.peer, c.phase, amount(c.balance), amount(c.receivable)]);
  return tableRows(["Peer", "Phase", "Ours (rounded)", "Theirs (rounded)"], 2, rows);
}

/** @param {State} s */
function show(s) {
  document.title = `${s.problem ? "⚠ " : ""}${s.name} · Splicer hub`;
  document.body.className = s.coarse ? "public" : "private";
  document.body.classList.toggle("stale", s.hung);
  fill("name", s.name);
  if (!s.problem) showStatus("● Carrying payments", "good", []);
  else if (s.ready) showStatus(`▲ Running, but ${s.problem}`, "warn", s.advice);
  else showStatus(`■ Not ready: ${s.problem}`, "bad", s.advice);
  fill("figures", ...Object.entries(figures(s)).map(([term, value]) => html("div", "", html("dt", "", term), html("dd", "", value))));
  fill("rates", ...rateChart(s.rates));
  fill("map", ...hubMap(s.hubs, s.lanes, s.name, s.unreached));
  fill("channels", ...(s.coarse ? coarseChannelRows(s) : exactChannelRows(s)));
  const roles = s.roles.map((r) => [roleNames[r.role] ?? r.role, count(r.settled), count(r.failed), amount(r.volume), amount(r.fees)]);
  fill("roles", ...tableRows(["Role", "Settled", "Failed", `Volume, ${s.symbol}`, `Fees, ${s.symbol}`], 1, roles));
  fill("election", s.election);
  const candidates = s.candidates.map((c) => [c.name, c.role, c.region, amount(c.stake), fixed(c.excellence, 2)]);
  fill("candidates", ...tableRows(["Candidate", "Role", "Region", `Stake, ${s.symbol}`, "Excellence"], 3, candidates));
}

/** @param {Date | undefined} answered */
function showSilence(answered) {
  document.title = "⚠ Splicer hub";
  document.body.classList.add("stale");
  const age = answered ? ` These figures are from ${answered.toLocaleString()}.` : "";
  showStatus(`■ The hub does not answer.${age}`, "bad", ["It has stopped, hangs, or cannot be reached from here. This page carries on once it is back."]);
}

/** @type {Date | undefined} */
let answered;
/** @type {(() => Promise<void>) | undefined} */
let refreshClients;

async function refresh() {
  try {
    /** @type {State} */
    const state = await (await get(answered ? "state.json" : "state.json?fresh")).json();
    answered = new Date();
    show(state);
    if (state.coarse === false) refreshClients ??= addClients(/** @type {Element} */ (document.querySelector("main")), get, fill);
  } catch {
    showSilence(answered);
  }
  await refreshClients?.();
  setTimeout(refresh, refreshMillis);
}

refresh();
