// The report of the loaded test, with its numbers made into buttons.

import { ask, attempt, pane, Refusal, refused } from "./api.js";
import { closeDerivation, showDerivation } from "./derivation.js";
import { announce, article, button, find, part, save, select } from "./dom.js";
import { DRAFT, methodInputs } from "./draft.js";
import { mappingForm } from "./mapping.js";
import { regulationInputs } from "./regulation.js";
import { test, testInputs } from "./test.js";
import { hasTyped, typing } from "./typed.js";
import { addBoxes } from "./wanted.js";

const fill = pane(part("report"));
const inputs = () => [testInputs(), methodInputs(select("method").value), regulationInputs()];

/** Something was typed since the dataset was last downloaded. */
let isUnsaved = false;

/** @param {AbortSignal} signal */
async function fetchReport(signal) {
  const report = article(await (await ask("v1/report", inputs(), signal)).text());
  if (select("method").value !== DRAFT) test.method = report.firstElementChild?.getAttribute("data-method") ?? "";
  addButtons(report);
  if (report.querySelector("[data-enter]")) {
    const units = report.firstElementChild?.getAttribute("data-units") ?? "";
    addBoxes(report, await (await ask("page/wanted", [...inputs(), { query: { units } }], signal)).json());
  }
  return [report];
}

/**
 * Names that need a map are asked for, and any other fault is listed.
 * @param {unknown} error
 */
function askForMap(error) {
  const faults = error instanceof Refusal ? error.faults : [];
  const first = faults.find((fault) => fault.unmapped);
  if (!first?.unmapped) throw error;
  const others = faults.filter((fault) => fault.code !== first.code);
  return [
    mappingForm(first.unmapped, first.file ?? "the table"),
    ...(others.length ? [refused(new Refusal(others))] : []),
  ];
}

export async function showReport() {
  closeDerivation();
  part("welcome").hidden = test.dataset !== null;
  part("reading").hidden = test.dataset === null;
  if (!(await fill(async (signal) => (test.dataset ? fetchReport(signal).catch(askForMap) : [])))) return;
  announce(part("report").querySelector(".cards, h2")?.textContent ?? "");
  // The verdict stays in sight of one who types far below it.
  const card = part("report").querySelector(".card");
  const verdict = card?.querySelector(".word")?.textContent ?? "";
  part("typed-verdict").textContent = verdict.replace(/^./, (first) => first.toUpperCase());
  part("typed").className = card?.className.replace("card", "") ?? "";
  part("save-completed").hidden = !card;
  if (part("report").querySelector(".faults")) find("typed-details", HTMLDetailsElement).open = true;
}

/** @param {string} ending */
const named = (ending) => `${test.dataset?.name.replace(/\.[^.]*$/, "")}-${ending}`;

async function saveDataset() {
  const format = select("dataset-format").value;
  save(await (await ask("page/dataset", [...inputs(), { query: { format } }])).blob(), named(`completed.${format}`));
  isUnsaved = false;
}

/** @param {DocumentFragment} report */
function addButtons(report) {
  // A derivation is in the units of the report, which may be those that the test was entered in.
  const units = report.firstElementChild?.getAttribute("data-units") ?? "";
  for (const marked of report.querySelectorAll("[data-name], [data-check]")) {
    if (!(marked instanceof HTMLElement)) continue;
    const { name, ...query } = marked.dataset;
    const trace = button("trace", marked.textContent || "Show why", () => {
      showDerivation(trace, [...inputs(), { query: { value: name, units, ...query } }]);
    });
    trace.tabIndex = -1;
    marked.replaceChildren(trace);
  }
  // Tab stops once in each table or section, and the arrow keys move within it.
  const groups = new Set([...report.querySelectorAll(".trace")].map(groupOf));
  for (const group of groups) tracesOf(group)[0]?.setAttribute("tabindex", "0");
}

/** @param {Element} trace */
const groupOf = (trace) => trace.closest("table, section");

/** @param {Element | null} group */
const tracesOf = (group) =>
  [...(group?.querySelectorAll("button") ?? [])].filter((one) => one.matches(".trace") && groupOf(one) === group);

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const from = event.target;
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (!(from instanceof HTMLButtonElement && from.matches(".trace")) || !step || event.altKey) return;
  // Counted from the right, since a row's heading may span several rows.
  const column = (/** @type {Element} */ trace) =>
    (trace.closest("tr")?.cells.length ?? 0) - (trace.closest("td")?.cellIndex ?? 0);
  const isVertical = event.key === "ArrowUp" || event.key === "ArrowDown";
  const all = tracesOf(groupOf(from));
  const line = all.filter((trace) => !isVertical || !from.closest("td") || column(trace) === column(from));
  const to = line[line.indexOf(from) + step];
  if (!to) return;
  event.preventDefault();
  for (const trace of all) trace.tabIndex = trace === to ? 0 : -1;
  to.focus();
}

export function startReport() {
  part("method").addEventListener("change", showReport);
  part("report").addEventListener("keydown", moveFocus);
  for (const id of ["save-dataset", "save-completed"]) part(id).addEventListener("click", () => attempt(saveDataset));
  typing.addEventListener("change", () => {
    isUnsaved = true;
  });
  window.addEventListener("beforeunload", (event) => isUnsaved && hasTyped() && event.preventDefault());
  for (const format of ["html", "xlsx", "csv"]) {
    const download = async () => {
      save(await (await ask("v1/report", [...inputs(), { query: { format } }])).blob(), named(`report.${format}`));
    };
    part(`save-${format}`).addEventListener("click", () => attempt(download));
  }
}
