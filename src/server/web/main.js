// The tabs, and the start of everything else.

import { ask, attempt } from "./api.js";
import { showComparison, startComparison } from "./compare.js";
import { startDerivation } from "./derivation.js";
import { make, part, select } from "./dom.js";
import { nameOf } from "./draft.js";
import { showEditor, startEditor } from "./editor.js";
import { startRegulations } from "./regulation.js";
import { showReport, startReport } from "./report.js";
import { startTemplates } from "./templates.js";
import { changes, startTest } from "./test.js";

const VIEWS = ["report", "compare", "edit", "templates"];

/** @type {import("./draft.js").Method[]} */
let methods = [];
let view = "report";

function refresh() {
  if (view === "compare") showComparison(methods);
  if (view === "edit") showEditor(methods);
}

/** @param {string} chosen */
function choose(chosen) {
  view = chosen;
  for (const name of VIEWS) {
    part(`view-${name}`).hidden = name !== view;
    part(`tab-${name}`).setAttribute("aria-selected", String(name === view));
    part(`tab-${name}`).tabIndex = name === view ? 0 : -1;
  }
  part(`tab-${view}`).focus();
  part("trouble").replaceChildren();
  if (view === "report") showReport();
  refresh();
}

function startTabs() {
  for (const name of VIEWS) part(`tab-${name}`).addEventListener("click", () => choose(name));
  part("welcome-template").addEventListener("click", () => choose("templates"));
  part("tabs").addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) choose(VIEWS.at((VIEWS.indexOf(view) + step) % VIEWS.length) ?? view);
  });
}

attempt(async () => {
  const [listing, examples] = await Promise.all(
    ["v1/methods", "page/examples.json"].map(async (path) => (await ask(path)).json()),
  );
  methods = listing.methods;
  const options = (/** @type {import("./draft.js").Method[]} */ specs) =>
    specs.map((spec) => new Option(`${nameOf(spec)} · ${spec.title}`, nameOf(spec)));
  for (const id of ["method", "old", "new", "base", "template-method"]) select(id).append(...options(methods));
  select("regulation").append(...options(listing.regulations));
  for (const id of ["old", "new", "template-method"]) {
    select(id).append(Object.assign(make("optgroup", "", ...options(listing.regulations)), { label: "Regulations" }));
  }
  startRegulations(listing.regulations, showReport);
  startTabs();
  startTest(examples);
  startReport();
  startDerivation();
  startComparison();
  startEditor(methods);
  startTemplates();
  // The report comes first, since it tells the other views which method the test is of.
  changes.addEventListener("change", () => showReport().then(refresh));
  document.body.classList.add("ready");
});
