// @ts-check
// The list of clients. Only the admin address gets it, so that no public page ever asks for the token.
import { html, tableRows } from "./draw.js";
import { amount } from "./format.js";

/** @typedef {{peer: string, phase: string, balance: string, locked: string, receivable: string}} Channel */

export const channelHeadings = ["Peer", "Phase", "Ours", "Locked", "Theirs"];

/** @type {(channel: Channel) => string[]} */
export const channelCells = (c) => [c.peer, c.phase, amount(c.balance), amount(c.locked), amount(c.receivable)];

const mostShown = 1000;

/**
 * Adds the section, and returns what refreshes it.
 * @param {Element} parent
 * @param {(path: string, headers: Record<string, string>) => Promise<Response>} get
 * @param {(id: string, ...children: (Node | string)[]) => void} fill
 */
export function addClients(parent, get, fill) {
  const input = Object.assign(html("input", ""), { id: "token", type: "password", autocomplete: "off", required: true });
  const form = html("form", "", html("label", "", "The token in the home's admin.json ", input), html("button", "", "Show clients"));
  const note = Object.assign(html("p", "bad"), { id: "refusal", role: "alert" });
  const table = Object.assign(html("table", ""), { id: "clients" });
  parent.append(html("section", "wide", html("h2", "", "Clients"), form, note, html("div", "scroll", table)));

  let token = "";
  async function refresh() {
    if (!token) return;
    try {
      const response = await get("clients.json", { Authorization: `Bearer ${token}` });
      if (response.status === 401) {
        token = "";
        form.hidden = false;
        fill("refusal", "That is not the token in admin.json. The hub makes a new one at each start.");
        fill("clients");
        return;
      }
      if (!response.ok) throw new Error(response.statusText);
      /** @type {Channel[]} */
      const clients = await response.json();
      form.hidden = true;
      table.className = "";
      fill("refusal", clients.length < mostShown ? "" : `These are the first ${mostShown}. "splicerctl channel list" shows all.`);
      fill("clients", ...tableRows(channelHeadings, 2, clients.map(channelCells)));
    } catch {
      table.className = "old";
      fill("refusal", "The hub does not answer, so this list is old.");
    }
  }
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    token = encodeURIComponent(input.value.trim()); // a header takes only ASCII
    input.value = "";
    refresh();
  });
  return refresh;
}
