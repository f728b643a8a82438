// The choice of a regulation, and of the source's category under it.

import { part, select } from "./dom.js";
import { nameOf } from "./draft.js";

/** @typedef {import("./draft.js").Method & { categories: string[] }} Regulation */

/** @returns {import("./api.js").Inputs} */
export const regulationInputs = () => ({
  query: { regulation: select("regulation").value, category: select("category").value },
});

export function forgetRegulation() {
  select("regulation").value = "";
  offerCategories([]);
}

/** @param {string[]} categories */
function offerCategories(categories) {
  select("category").replaceChildren(new Option("Choose…", ""), ...categories.map((one) => new Option(one)));
  part("category-label").hidden = categories.length === 0;
}

/**
 * @param {Regulation[]} regulations
 * @param {() => void} changed
 */
export function startRegulations(regulations, changed) {
  select("regulation").addEventListener("change", () => {
    offerCategories(regulations.find((one) => nameOf(one) === select("regulation").value)?.categories ?? []);
    changed();
  });
  select("category").addEventListener("change", changed);
}
