// What the user has typed or mapped for the loaded test. It is sent with the test, and listed above its report.

import { button, make, part } from "./dom.js";

/**
 * @typedef {{ run?: string, blank?: string, fraction?: string, analyte?: string, table?: string, row?: number }} At
 * @typedef {string | string[]} Written
 * @typedef {{ name: string, at: At, value: Written | Record<string, Written> }} Value A record is a new row of a table.
 * @typedef {{ name: string, run?: string, blank?: string, fraction?: string, sum?: boolean, skip?: boolean }} Mapping
 * @typedef {{ label: string, shown: string } & ({ value: Value } | { mapping: Mapping })} Typed
 */

/** By what each is of, so that a later one takes the place of an earlier. @type {Map<string, Typed>} */
const typed = new Map();

/** Sends `change` when something is added or taken back. */
export const typing = new EventTarget();

/** @returns {[string, File][]} */
export function typedParts() {
  if (typed.size === 0) return [];
  const all = [...typed.values()];
  const entries = {
    values: all.flatMap((one) => ("value" in one ? [one.value] : [])),
    sample_map: all.flatMap((one) => ("mapping" in one ? [one.mapping] : [])),
  };
  return [["entries", new File([JSON.stringify(entries)], "what was typed in the page")]];
}

export const hasTyped = () => typed.size > 0;

function list() {
  const items = [...typed].map(([key, { label, shown }]) => {
    const remove = button("link", "Take back", () => {
      typed.delete(key);
      changed();
    });
    remove.setAttribute("aria-label", `Take back ${label}`);
    return make("li", "", make("span", "", `${label}: `, make("b", "", shown)), remove);
  });
  part("typed-list").replaceChildren(...items);
  part("typed-count").textContent = typed.size === 1 ? "1 entry made here" : `${typed.size} entries made here`;
  part("typed").hidden = typed.size === 0;
}

function changed() {
  list();
  typing.dispatchEvent(new Event("change"));
  // What had the focus is about to go.
  part(typed.size ? "typed-count" : "open").focus({ preventScroll: true });
}

/** @param {Typed[]} entries */
export function addTyped(entries) {
  for (const entry of entries) {
    const subject = "mapping" in entry ? entry.mapping.name : entry.value;
    const isOne = typeof subject !== "string" && (typeof subject.value === "string" || Array.isArray(subject.value));
    typed.set(JSON.stringify(isOne ? [subject.name, subject.at] : subject), entry);
  }
  if (entries.length) changed();
}

export function forgetTyped() {
  typed.clear();
  list();
}
