// The loaded test: its files, and how it is to be read.

import { ask, attempt, Refusal } from "./api.js";
import { button, find, make, part, select } from "./dom.js";
import { forgetRegulation } from "./regulation.js";
import { forgetTyped, typedParts, typing } from "./typed.js";

/** @type {{ dataset: File | null, tables: File[], method: string }} `method` is that of its last report. */
export const test = { dataset: null, tables: [], method: "" };

/** Sends `change` when the test or the units change. */
export const changes = new EventTarget();

/** @returns {import("./api.js").Inputs} */
export const units = () => ({ query: { units: select("units").value } });

/** @returns {import("./api.js").Inputs} */
export function testInputs() {
  if (!test.dataset) return units();
  return {
    query: { ...units().query, location: select("location").value },
    parts: [
      ["dataset", test.dataset],
      ...test.tables.map((table) => /** @type {[string, File]} */ (["with", table])),
      ...typedParts(),
    ],
  };
}

/**
 * @param {File} file
 * @param {string} kind
 * @param {() => void} remove
 */
function chip(file, kind, remove) {
  const close = button("", "×", () => {
    remove();
    changed();
    part("open").focus();
  });
  close.setAttribute("aria-label", `Close ${file.name}`);
  return make("li", "", make("span", "faint", kind), make("b", "", file.name), close);
}

function changed() {
  const chips = test.tables.map((table) =>
    chip(table, "Laboratory", () => {
      test.tables = test.tables.filter((other) => other !== table);
    }),
  );
  if (test.dataset) chips.unshift(chip(test.dataset, "Test", () => setDataset(null, [])));
  else if (chips.length) chips.push(make("li", "wanted", "Now open the test that these results belong to."));
  part("chips").replaceChildren(...chips);
  changes.dispatchEvent(new Event("change"));
}

/**
 * @param {File | null} file
 * @param {string[]} locations
 */
function setDataset(file, locations) {
  // A corrected copy of the same test keeps its tables, its method and what was typed. Another must not have them.
  const isSame = file?.name === test.dataset?.name;
  const location = select("location").value;
  if (!isSame) {
    if (test.dataset) test.tables = [];
    select("method").value = "";
    test.method = "";
    forgetRegulation();
    forgetTyped();
  }
  test.dataset = file;
  select("location").replaceChildren(
    ...locations.map((one) => new Option(one, one, false, isSame && one === location)),
  );
  part("location-label").hidden = locations.length === 0;
}

/** @param {File[]} chosen */
async function load(chosen) {
  const identify = async (/** @type {File} */ original) => {
    // A copy, since a browser will not read a file again once it has been saved anew.
    const file = new File([await original.arrayBuffer()], original.name);
    /** @type {{ is_table: boolean, locations: string[] }} */
    const found = await (await ask("page/identify", [{ parts: [["dataset", file]] }])).json();
    return { file, ...found };
  };
  const files = await Promise.all(chosen.map(identify));
  const datasets = files.filter((one) => !one.is_table);
  if (datasets.length > 1) {
    const names = datasets.map((one) => one.file.name).join(", ");
    throw new Refusal([{ message: `these are not laboratory tables: ${names}`, help: "open one test at a time" }]);
  }
  for (const { file, locations } of datasets) setDataset(file, locations);
  for (const { file } of files.filter((one) => one.is_table)) {
    test.tables = [...test.tables.filter((table) => table.name !== file.name), file];
  }
  changed();
}

/** @param {string} name */
function loadExample(name) {
  return attempt(async () => {
    const file = new File([await (await ask(`page/${name}`)).blob()], name);
    test.tables = [];
    forgetTyped();
    await load([file]);
  });
}

/** @param {string[]} examples The fullest first. */
export function startTest(examples) {
  const input = find("files", HTMLInputElement);
  for (const id of ["open", "welcome-open"]) part(id).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    attempt(() => load(files));
  });

  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    attempt(() => load([...(event.dataTransfer?.files ?? [])]));
  });

  const example = select("example");
  example.append(...examples.toSorted().map((name) => new Option(name)));
  example.addEventListener("change", () => example.value && loadExample(example.value));
  changes.addEventListener("change", () => {
    if (example.value !== test.dataset?.name) example.value = "";
  });
  part("welcome-example").addEventListener("click", () => loadExample(examples[0] ?? ""));
  for (const id of ["units", "location"]) part(id).addEventListener("change", changed);
  // What was typed for one location of an export is not that of another.
  part("location").addEventListener("input", forgetTyped);
  typing.addEventListener("change", changed);
}
