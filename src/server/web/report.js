// The report of the loaded test, with its numbers made into buttons.

import { ask, attempt, pane } from "./api.js";
import { closeDerivation, showDerivation } from "./derivation.js";
import { announce, article, button, part, save, select } from "./dom.js";
import { DRAFT, methodInputs } from "./draft.js";
import { test, testInputs } from "./test.js";

const fill = pane(part("report"));
const inputs = () => [testInputs(), methodInputs(select("method").value)];

export async function showReport() {
  closeDerivation();
  part("welcome").hidden = test.dataset !== null;
  part("reading").hidden = test.dataset === null;
  const isShown = await fill(async (signal) => {
    if (!test.dataset) return [];
    const report = article(await (await ask("v1/report", inputs(), signal)).text());
    if (select("method").value !== DRAFT) test.method = report.firstElementChild?.getAttribute("data-method") ?? "";
    addButtons(report);
    return [report];
  });
  if (isShown) announce(part("report").querySelector(".cards")?.textContent ?? "");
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
const tracesOf = (group) => [...(group?.querySelectorAll("button") ?? [])].filter((one) => groupOf(one) === group);

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const from = event.target;
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (!(from instanceof HTMLButtonElement) || !step || event.altKey) return;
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
  for (const format of ["html", "xlsx", "csv"]) {
    const download = async () => {
      const name = `${test.dataset?.name.replace(/\.[^.]*$/, "")}-report.${format}`;
      save(await (await ask("v1/report", [...inputs(), { query: { format } }])).blob(), name);
    };
    part(`save-${format}`).addEventListener("click", () => attempt(download));
  }
}
