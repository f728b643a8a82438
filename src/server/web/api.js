// Asking the server, and showing what it refuses.

import { button, make, part } from "./dom.js";

/**
 * @typedef {{ file?: string | null, line?: number | null, column?: number | null, sheet?: string, cell?: string }} Place
 * @typedef {Place & { message: string, code?: string, help?: string | null, unmapped?: import("./mapping.js").Unmapped }} Fault
 * @typedef {{ query?: Record<string, string | undefined>, parts?: [string, File][] }} Inputs
 */

export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults[0]?.message);
    this.faults = faults;
  }
}

/**
 * @param {string} path
 * @param {Inputs[]} inputs
 * @param {AbortSignal | null} signal
 */
export async function ask(path, inputs = [], signal = null) {
  const [query, body] = [new URLSearchParams(), new FormData()];
  for (const input of inputs) {
    for (const [name, value] of Object.entries(input.query ?? {})) if (value) query.set(name, value);
    for (const [name, file] of input.parts ?? []) body.append(name, file);
  }
  const sending = inputs.some((input) => input.parts) && { method: "POST", body: [...body].length ? body : null };
  const response = await fetch(`${path}?${query}`, { signal, ...sending }).catch(() => {
    throw new Refusal([{ message: "the server does not answer", help: "is `stackrules serve` still running?" }]);
  });
  if (!response.ok) throw new Refusal((await response.json()).errors);
  return response;
}

/**
 * A part of the page that shows only the answer to the latest question.
 * @param {HTMLElement} element
 * @returns {(fill: (signal: AbortSignal) => Promise<Node[]>) => Promise<boolean>} Whether its answer is shown.
 */
export function pane(element) {
  let latest = new AbortController();
  return async (fill) => {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    element.setAttribute("aria-busy", "true");
    const nodes = await fill(signal).catch((error) => [refused(error)]);
    if (signal.aborted) return false;
    element.replaceChildren(...nodes);
    element.removeAttribute("aria-busy");
    return true;
  };
}

/**
 * Does something that has no pane of its own, and shows any refusal at the top of the page.
 * @param {() => Promise<void>} action
 */
export async function attempt(action) {
  part("trouble").replaceChildren();
  await action().catch((error) => {
    part("trouble").replaceChildren(refused(error));
    window.scrollTo(0, 0);
  });
}

/** @param {Place} place */
export function placeInWords({ file, sheet, cell, line }) {
  return [file, sheet && `sheet ${sheet}`, cell ? `cell ${cell}` : line && `line ${line}`].filter(Boolean).join(", ");
}

/**
 * Messages put users' words in backticks.
 * @param {string} words
 */
function withCode(words) {
  return words.split("`").map((piece, index) => (index % 2 ? make("code", "", piece) : piece));
}

/**
 * @param {string} heading
 * @param {Fault[]} faults
 * @param {(fault: Fault) => void} [visit] Goes to a fault's place.
 */
export function faultList(heading, faults, visit) {
  const items = faults.map((fault) => {
    const place = placeInWords(fault);
    return make(
      "li",
      "",
      make("p", "", ...withCode(fault.message)),
      fault.help && make("p", "", ...withCode(fault.help)),
      place && (visit ? button("link", place, () => visit(fault)) : make("p", "faint", place)),
    );
  });
  return make("div", "faults", make("h2", "", heading), make("ul", "", ...items));
}

/** @param {unknown} error */
export function refused(error) {
  const list = faultList("This cannot be done", error instanceof Refusal ? error.faults : [{ message: String(error) }]);
  list.setAttribute("role", "alert");
  return list;
}
