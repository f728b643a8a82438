// Drop-down lists for the names in a laboratory's table that cannot be told.

import { placeInWords } from "./api.js";
import { make } from "./dom.js";
import { addTyped } from "./typed.js";

/**
 * @typedef {{ name: string, sheet: string | null, cell: string | null, run: string | null, blank: string | null }} Name
 * @typedef {{ names: Name[], runs: string[], blanks: string[], fractions: { id: string, title: string }[] }} Unmapped
 */

const SKIP = "skip";

/**
 * @param {string} className
 * @param {string} label
 * @param {HTMLOptionElement[]} options
 */
function dropDown(className, label, options) {
  const list = make("select", className, ...options);
  list.setAttribute("aria-label", label);
  return list;
}

/**
 * @param {Name} unknown
 * @param {Unmapped} choices
 */
function rowFor({ name, sheet, cell, run, blank }, { runs, blanks, fractions }) {
  const sample = dropDown("sample", `Sample that ${name} is of`, [
    new Option("Choose…", ""),
    ...runs.map((id) => new Option(`Run ${id}`, `run:${id}`, false, id === run)),
    ...blanks.map((id) => new Option(`Blank: ${id}`, `blank:${id}`, false, id === blank)),
    new Option("No part of this test", SKIP),
  ]);
  const fraction = dropDown("fraction", `Fraction that ${name} is of`, [
    new Option("As the table says", ""),
    ...fractions.map(({ id, title }) => new Option(`${id} · ${title}`, id)),
  ]);
  const sum = make("input", "");
  sum.type = "checkbox";
  sum.setAttribute("aria-label", `${name} is one of several parts to be added`);
  const disable = () => {
    fraction.disabled = sample.value === SKIP || fractions.length === 0;
    sum.disabled = sample.value === SKIP;
  };
  sample.addEventListener("change", disable);
  disable();

  /** @returns {import("./typed.js").Typed[]} */
  const read = () => {
    const words = sample.value ? sample.selectedOptions[0]?.text : "";
    if (sample.value === SKIP) return [{ label: name, shown: words ?? "", mapping: { name, skip: true } }];
    const [kind, ...id] = sample.value.split(":");
    const said = { ...(kind && { [kind]: id.join(":") }), ...(fraction.value && { fraction: fraction.value }) };
    const shown = [words, fraction.value && `fraction ${fraction.value}`, sum.checked && "added to the other parts"];
    const mapping = { name, ...said, ...(sum.checked && { sum: true }) };
    return Object.keys(said).length ? [{ label: name, shown: shown.filter(Boolean).join(", "), mapping }] : [];
  };
  const place = make("small", "faint", placeInWords({ sheet: sheet ?? "", cell: cell ?? "" }));
  const cells = [sample, fraction, sum].map((control) => make("td", "", control));
  return { row: make("tr", "", make("th", "", make("code", "", name), place), ...cells), read };
}

/**
 * @param {Unmapped} unmapped
 * @param {string} file
 */
export function mappingForm(unmapped, file) {
  const rows = unmapped.names.map((name) => rowFor(name, unmapped));
  const titles = ["The laboratory's name", "Sample", "Fraction", "Add up"].map((title) => make("th", "", title));
  const form = make(
    "form",
    "mapping",
    make("h2", "", "What do these names stand for?"),
    make("p", "", `They cannot be told from ${file}, and nothing is guessed.`),
    make(
      "p",
      "faint",
      "Tick “Add up” for parts of one fraction that were analyzed apart, such as a filter and a rinse.",
    ),
    make("table", "", make("thead", "", make("tr", "", ...titles)), make("tbody", "", ...rows.map(({ row }) => row))),
    make("button", "primary", "Apply"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    addTyped(rows.flatMap(({ read }) => read()));
  });
  return form;
}
