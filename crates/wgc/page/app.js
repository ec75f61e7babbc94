// Ties the form, the API and the results together.

import { CALCULATIONS } from "./calculations.js";
import { byId, html } from "./dom.js";
import { drawForm, parameters, pointOut } from "./form.js";
import { drawResults } from "./results.js";

const WORKING = { QUEUED: "Waiting", STARTING: "Starting", LOADING_KERNELS: "Loading kernels", CALCULATING: "Calculating" };
const POLL_MS = 150;

/** The chosen set's ID and examples, and what has been typed into each of its forms. */
let set;
/** The calculation under way, which has an `id` once the server has given it one. */
let running;

async function api(path, request) {
  let reply;
  try {
    const options = request && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(request) };
    reply = await (await fetch(`api/${path}`, options)).json();
  } catch {
    throw new Error("The server did not answer. Is `caraway serve` still running?");
  }
  if (reply.status === "ERROR") throw new Error(reply.error.shortDescription);
  return reply;
}

function clearProblem() {
  byId("problem").hidden = true;
  for (const input of document.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
}

function showProblem({ message }) {
  const [, code, cause] = message.match(/^(?:(SPICE\(\w+\)): )?(.*)$/s);
  byId("problem").hidden = false;
  const words = pointOut(cause);
  byId("problem").replaceChildren(words[0].toUpperCase() + words.slice(1), code ? html("code", {}, code) : "");
}

const kind = () => byId("calculation").value;
const values = () => (set.typed[kind()] ??= structuredClone(set.examples.find((example) => example.calculationType === kind())));

const request = () => ({
  calculationType: kind(),
  kernels: [{ type: "KERNEL_SET", id: set.id }],
  ...parameters(CALCULATIONS[kind()], values()),
});

function formChanged() {
  byId("json").textContent = JSON.stringify(request(), null, 2);
  byId("results").classList.toggle("stale", Boolean(byId("download")));
  byId("copy").textContent = "Copy";
}

function showForm() {
  if (!set) return;
  stop();
  clearProblem();
  const calculation = CALCULATIONS[kind()];
  const lacksInstrument = "instrument" in values() && byId("instruments").options.length === 0;
  byId("about").textContent = calculation.about + (lacksInstrument ? " This kernel set has no instruments." : "");
  drawForm(byId("fields"), calculation, values(), formChanged);
  byId("results").replaceChildren(html("p", { class: "card empty" }, "Change what you like in the form, then press Calculate."));
  byId("request").open = true;
  formChanged();
}

async function chooseSet() {
  const id = byId("kernel-set").value;
  set = undefined;
  stop();
  const lists = ["bodies", "frames", "instruments"];
  const replies = await Promise.all([...lists, "examples"].map((list) => api(`kernel-set/${id}/${list}`)));
  if (id !== byId("kernel-set").value) return;
  lists.forEach((list, index) =>
    byId(list).replaceChildren(...replies[index].items.map((item) => html("option", { value: item.name }, String(item.id)))));
  set = { id: Number(id), examples: replies.at(-1).items, typed: {} };
  showForm();
}

/** Cancels the calculation under way, if there is one, and readies the buttons. */
function stop(status = "") {
  if (running?.id) api(`calculation/${running.id}/cancel`).catch(() => {});
  running = undefined;
  byId("run").disabled = !set;
  byId("cancel").hidden = true;
  byId("status").textContent = status;
}

/** The results of `request`, or nothing if `job` is stopped first. */
async function answer(request, job) {
  let reply = await api("calculation/new", request);
  const path = `calculation/${(job.id = reply.calculationId)}`;
  while (running === job && WORKING[reply.result.phase]) {
    const { phase, position } = reply.result;
    byId("status").textContent = `${WORKING[phase]}${position ? ` (number ${position})` : ""}…`;
    await new Promise((wake) => setTimeout(wake, POLL_MS));
    reply = await api(path);
  }
  job.id = undefined;
  return running === job ? api(`${path}/results`) : void api(`${path}/cancel`).catch(() => {});
}

/** The intervals of a search as pairs of times, which only the server can read. */
async function searchedIn({ kernels, timeSystem, timeFormat, sclkId, intervals }, job) {
  const converted = await answer({
    calculationType: "TIME_CONVERSION", kernels, timeSystem, timeFormat, sclkId, outputTimeSystem: "TDB",
    times: intervals.flatMap(({ startTime, endTime }) => [startTime, endTime]),
  }, job);
  return converted && intervals.map((_, index) => [converted.rows[2 * index][0], converted.rows[2 * index + 1][0]]);
}

async function calculate() {
  const [asked, { title, isSearch }, job, started] = [request(), CALCULATIONS[kind()], {}, performance.now()];
  running = job;
  clearProblem();
  byId("run").disabled = true;
  byId("cancel").hidden = false;
  try {
    const results = await answer(asked, job);
    const searched = results && isSearch && (await searchedIn(asked, job));
    if (running !== job) return;
    byId("request").open = false;
    byId("results").classList.toggle("stale", JSON.stringify(asked) !== JSON.stringify(request()));
    drawResults(byId("results"), results, { title, searched });
    stop(`Done in ${((performance.now() - started) / 1000).toFixed(2)} s`);
  } catch (error) {
    if (running !== job) return;
    stop();
    showProblem(error);
  }
}

async function copyRequest() {
  getSelection().selectAllChildren(byId("json"));
  // The clipboard is open only to pages from this machine or over HTTPS.
  const isCopied = await navigator.clipboard?.writeText(byId("json").textContent).then(() => true, () => false);
  byId("copy").textContent = isCopied ? "Copied" : "Selected";
}

async function start() {
  const options = (isSearch) => Object.entries(CALCULATIONS)
    .filter(([, calculation]) => Boolean(calculation.isSearch) === isSearch)
    .map(([value, { title }]) => html("option", { value }, title));
  byId("calculation").append(
    html("optgroup", { label: "Values over time" }, options(false)),
    html("optgroup", { label: "Searches for events" }, options(true)));
  const { items } = await api("kernel-sets");
  byId("kernel-set").append(...items.map((item) => html("option", { value: item.kernelSetId, title: item.description }, item.caption)));
  // Whoever adds a set wants to use it.
  byId("kernel-set").value = items.at(-1).kernelSetId;
  await chooseSet();
}

byId("kernel-set").addEventListener("change", () => chooseSet().catch(showProblem));
byId("calculation").addEventListener("change", showForm);
byId("fields").addEventListener("input", () => set && formChanged());
byId("cancel").addEventListener("click", () => stop("Cancelled"));
byId("copy").addEventListener("click", copyRequest);
byId("reset").addEventListener("click", () => {
  delete set?.typed[kind()];
  showForm();
});
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  calculate();
});
start().catch(showProblem);
