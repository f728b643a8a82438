// Boxes in a report, for the values that its findings ask for.

import { button, make, part } from "./dom.js";
import { addTyped } from "./typed.js";

/**
 * @typedef {{ name: string, title: string, note: string, units: string[], choices: string[], is_list: boolean }} Field
 * @typedef {{ at: import("./typed.js").At, words: string }} Spot
 * @typedef {{ key: string, name: string, title: string, is_table: boolean, fields: Field[], places: Spot[] }} Wanted
 * @typedef {{ label: HTMLElement, box: HTMLInputElement | HTMLSelectElement, read: () => import("./typed.js").Written }} Box
 */

/** What each form holds at the moment. @type {WeakMap<Element, () => import("./typed.js").Typed[]>} */
const readers = new WeakMap();

const BARE_NUMBER = /^<?\s*[-+−]?[\d.,\s]*\d\.?(e[-+]?\d+)?$/i;

/** @param {string[]} choices */
const dropDown = (choices) => make("select", "", ...choices.map((choice) => new Option(choice)));

/**
 * @param {Field} field
 * @param {string} caption
 * @param {string} subject
 * @param {HTMLSelectElement | null} unit That of a bare number.
 * @returns {Box}
 */
function boxFor(field, caption, subject, unit) {
  const box = field.choices.length ? dropDown(["", ...field.choices]) : make("input", field.is_list ? "several" : "");
  box.name = field.name;
  box.title = field.note;
  box.setAttribute("aria-label", `${subject}, ${caption}`);
  if (box instanceof HTMLInputElement) {
    box.autocomplete = "off";
    if (field.is_list) box.placeholder = "first; second; …";
  }
  const withUnit = (/** @type {string} */ text) => (unit && BARE_NUMBER.test(text) ? `${text} ${unit.value}` : text);
  const read = () => {
    const pieces = (field.is_list ? box.value.split(";") : [box.value]).map((piece) => piece.trim());
    const written = pieces.filter(Boolean).map(withUnit);
    return field.is_list ? written : (written[0] ?? "");
  };
  return { label: make("label", "", make("span", "", caption), box), box, read };
}

/** @param {Field} field */
function unitsOf(field) {
  if (field.units.length === 0) return null;
  const units = dropDown(field.units);
  units.setAttribute("aria-label", `Unit of ${field.title}`);
  return units;
}

/** @param {import("./typed.js").Written} written */
const shown = (written) => [written].flat().join("; ");

/**
 * A box for each place that lacks the value.
 * @param {HTMLFormElement} form
 * @param {Wanted} wanted
 * @param {Field} field
 */
function askForValue(form, { name, title, places }, field) {
  const unit = unitsOf(field);
  const boxes = places.map((place) => ({ place, ...boxFor(field, place.words, title, unit) }));
  form.append(...boxes.map(({ label }) => label), ...(unit ? [unit] : []));
  if (boxes.length > 1) {
    const copy = () => {
      const first = boxes.find(({ box }) => box.value)?.box.value ?? "";
      for (const { box } of boxes) box.value ||= first;
    };
    form.append(button("same", "Same for all", copy));
  }
  readers.set(form, () =>
    boxes
      .filter(({ read }) => read().length > 0)
      .map(({ place, read }) => ({
        label: `${title}, ${place.words}`,
        shown: shown(read()),
        value: { name, at: place.at, value: read() },
      })),
  );
}

/**
 * A box for each column of a new row.
 * @param {HTMLFormElement} form
 * @param {Wanted} wanted
 */
function askForRow(form, { name, title, fields, places }) {
  const owner = dropDown(places.map((place) => place.words));
  if (places.length > 1) form.append(make("label", "", make("span", "", "For"), owner));
  const boxes = fields.map((field) => {
    const unit = unitsOf(field);
    const box = boxFor(field, field.title, title, unit);
    form.append(make("span", "with-unit", box.label, unit));
    return { field, ...box };
  });
  readers.set(form, () => {
    const [place, filled] = [places[owner.selectedIndex], boxes.filter(({ read }) => read().length > 0)];
    if (!place || filled.length === 0) return [];
    const row = Object.fromEntries(filled.map(({ field, read }) => [field.name, read()]));
    const cells = Object.values(row).map(shown).join(", ");
    return [{ label: `${title}, a row for ${place.words}`, shown: cells, value: { name, at: place.at, value: row } }];
  });
}

/** @param {Wanted} wanted */
function formFor(wanted) {
  const [form, [field]] = [make("form", "asking"), wanted.fields];
  if (wanted.is_table || !field) askForRow(form, wanted);
  else askForValue(form, wanted, field);
  form.append(make("button", "primary", wanted.is_table ? "Add the row" : "Enter"));
  // Every form counts, since the report is about to be replaced with all of them.
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    addTyped([...part("report").querySelectorAll("form")].flatMap((one) => readers.get(one)?.() ?? []));
  });
  return wanted.is_table ? make("details", "asking", make("summary", "", "Type a row"), form) : form;
}

/**
 * Each thing is asked for where the report first names it.
 * @param {DocumentFragment} report
 * @param {Wanted[]} list
 */
export function addBoxes(report, list) {
  const left = new Map(list.map((wanted) => [wanted.key, wanted]));
  for (const place of report.querySelectorAll("[data-enter]")) {
    const wanted = left.get(place.getAttribute("data-enter") ?? "");
    if (!wanted) continue;
    left.delete(wanted.key);
    place.append(formFor(wanted));
  }
}
