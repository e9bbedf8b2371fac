// @ts-check
import { html, hubMap, rateChart, tableRows } from "./draw.js";

/** @typedef {{peer: string, phase: string, balance: string, locked: string, receivable: string}} Channel */
/**
 * @typedef {object} State state.json
 * @property {string} name
 * @property {string} symbol
 * @property {number} block
 * @property {string} problem
 * @property {number} clients
 * @property {number} in_flight
 * @property {number} settled
 * @property {string} fees
 * @property {import("./draw.js").Rate[]} rates
 * @property {boolean} coarse
 * @property {string} election
 * @property {{name: string, role: string, region: string, stake: string, excellence: number}[]} candidates
 * @property {string[]} hubs
 * @property {import("./draw.js").Lane[]} lanes
 * @property {(Channel & {price: number, fee_ppm: number, queued_units: number})[]} channels
 */

const refreshMillis = 1000;
const channelHeadings = ["Peer", "Phase", "Ours", "Locked", "Theirs"];

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string, ...children: (Node | string)[]) => void} */
const fill = (id, ...children) => byId(id).replaceChildren(...children);
/** @type {(value: string | number) => string} */
const number = (value) => Number(value).toLocaleString("en", { maximumFractionDigits: 2 });
/** @type {(value: string | number, digits?: number) => string} Lines up in a column, and is never "-0". */
const fixed = (value, digits = 2) =>
  Number(value).toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" });
/** @type {(channel: Channel) => string[]} */
const channelCells = (c) => [c.peer, c.phase, fixed(c.balance), fixed(c.locked), fixed(c.receivable)];

/** @type {(text: string, good: boolean) => void} */
function showStatus(text, good) {
  byId("status").className = good ? "good" : "bad";
  if (byId("status").textContent !== text) fill("status", text);
}

/** @param {State} s */
function exactChannelRows(s) {
  const rows = s.channels.map((c) => [...channelCells(c), fixed(c.price, 3), number(c.fee_ppm), number(c.queued_units)]);
  return tableRows([...channelHeadings, "Price", "Fee, ppm", "Queued units"], 2, rows);
}

/** @param {State} s */
function coarseChannelRows(s) {
  const rows = s.channels.map((c) => [c.peer, c.phase, number(c.balance), number(c.receivable)]);
  return tableRows(["Peer", "Phase", "Ours (rounded)", "Theirs (rounded)"], 2, rows);
}

/** @param {State} s */
function show(s) {
  document.title = `${s.name} · Splicer hub`;
  fill("name", s.name);
  showStatus(s.problem ? `Problem: ${s.problem}` : "● Carrying payments", !s.problem);
  document.body.className = s.coarse ? "public" : "";
  const rounded = s.coarse ? " (rounded)" : "";
  const figures = {
    [`Payments settled${rounded}`]: s.settled,
    ...(s.coarse ? {} : { "In flight": s.in_flight }),
    [`Fees earned, ${s.symbol}${rounded}`]: s.fees,
    [s.coarse ? "Clients online (rounded down)" : "Clients online"]: s.clients,
    Block: s.block,
  };
  fill("figures", ...Object.entries(figures).map(([term, value]) => html("div", "", html("dt", "", term), html("dd", "", number(value)))));
  fill("rates", ...rateChart(s.rates));
  fill("map", ...hubMap(s.hubs, s.lanes, s.name));
  fill("channels", ...(s.coarse ? coarseChannelRows(s) : exactChannelRows(s)));
  fill("election", s.election);
  const candidates = s.candidates.map((c) => [c.name, c.role, c.region, number(c.stake), fixed(c.excellence)]);
  fill("candidates", ...tableRows(["Candidate", "Role", "Region", `Stake, ${s.symbol}`, "Excellence"], 3, candidates));
}

async function refresh() {
  try {
    show(await (await fetch("state.json")).json());
  } catch {
    showStatus("The hub does not answer. These figures are old.", false);
  }
  setTimeout(refresh, refreshMillis);
}

/** @param {Event} event */
async function showClients(event) {
  event.preventDefault();
  const token = /** @type {HTMLInputElement} */ (byId("token")).value.trim();
  try {
    const response = await fetch("clients.json", { headers: { Authorization: `Bearer ${token}` } });
    if (!response.ok) throw new Error(await response.text());
    /** @type {Channel[]} */
    const clients = await response.json();
    fill("refusal");
    fill("clients", ...tableRows(channelHeadings, 2, clients.map(channelCells)));
  } catch (error) {
    fill("refusal", error instanceof Error ? error.message : String(error));
    fill("clients");
  }
}

byId("unlock").addEventListener("submit", showClients);
refresh();
