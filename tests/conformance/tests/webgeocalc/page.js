// Uses the page as a person would. It throws at the first fault, or gives the number of checks.
(async () => {
  let checks = 0;
  const one = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const field = (name, owner = "") => one(`#field-${owner}-${name}`);
  const request = () => JSON.parse(one("#json").textContent);
  const problem = () => (one("#problem").hidden ? "" : one("#problem").textContent);

  function check(holds, what) {
    if (!holds) throw new Error(`${what}\n${problem()}\n${one("#json")?.textContent}`);
    checks += 1;
  }
  async function until(holds, what) {
    for (const end = Date.now() + 60_000; !holds() && Date.now() < end; ) {
      await new Promise((wake) => setTimeout(wake, 5));
    }
    check(holds(), what);
  }
  function enter(input, value) {
    input.value = value;
    for (const kind of ["input", "change"]) input.dispatchEvent(new Event(kind, { bubbles: true }));
  }
  const idle = () => until(() => one("#run")?.disabled === false, "the page is ready");
  const calculate = () => (one("#run").click(), idle());

  await idle();
  check(one("#kernel-set").selectedOptions[0].text === "<b>Marked up</b>", "a set's name stays text");
  check(all("#bodies option").some(({ value }) => value === "<img src=x>"), "a body's name stays text");
  check(one("#instruments option").value === "TEST_CAMERA", "instruments are offered");
  check(all("#frames option").some(({ value }) => value === "IAU_MOON"), "frames are offered");

  const kinds = all("#calculation option").map(({ value }) => value);
  check(kinds.length === 24, "every calculation is offered");
  for (const set of ["2", "1"]) {
    enter(one("#kernel-set"), set);
    await idle();
    for (const kind of kinds) {
      enter(one("#calculation"), kind);
      await calculate();
      if (set === "1" && kind.endsWith("FOV_SEARCH")) {
        check(problem() === "Fill in “Instrument”." && /no instruments/.test(one("#about").textContent), kind);
        continue;
      }
      check(!problem() && all("tbody tr").length > 0, `${kind} gives rows`);
      const marks = all(kind.startsWith("GF_") ? "rect.mark" : "path.curve");
      check(kind === "TIME_CONVERSION" || marks.some((mark) => mark.getBBox().width > 0), `${kind} is drawn`);
      check(!one("#results").innerHTML.includes("NaN"), `${kind} has only numbers`);
    }
  }

  // Whatever is chosen, the server knows the words, and anything that it misses is in the form.
  enter(one("#kernel-set"), "2");
  await idle();
  for (const kind of kinds) {
    enter(one("#calculation"), kind);
    const isShared = (id) => /time|interval|Duration|aberration/.test(id) && !/^(STATE_VECTOR|GF_DISTANCE_SEARCH)$/.test(kind);
    for (const { id, options } of all("#fields select").filter(({ id }) => !isShared(id))) {
      for (const { value } of [...options].slice(1)) {
        one("#reset").click();
        enter(document.getElementById(id), value);
        if (field("timeStep")?.value) {
          enter(field("timeStep"), "2");
          enter(field("timeStepUnits"), "EQUAL_INTERVALS");
        }
        await calculate();
        check(!/No input value|must be one of|not a parameter/.test(problem()), `${kind} with ${id} ${value}`);
      }
    }
    one("#reset").click();
  }

  enter(one("#calculation"), "STATE_VECTOR");
  enter(field("observer"), "<script>EARTH");
  await calculate();
  check(/“Observer”.*<script>EARTH/.test(problem()), "an error names its field, and stays text");
  check(field("observer").ariaInvalid === "true", "the field is marked");

  enter(one("#calculation"), "TIME_CONVERSION");
  enter(field("times"), "2027-01-01\n\n2028-01-01");
  enter(field("outputTimeSystem"), "UTC");
  enter(field("outputTimeFormat"), "CUSTOM");
  enter(field("outputTimeCustomFormat"), '=YYYY,"<i>"');
  check(request().times.length === 2 && request().kernels[0].id === 2, "the request follows the form");
  await calculate();
  check(all("td")[1].textContent === '=2027,"<i>"', "results stay text");
  check(all("body img, body b, body i, body script").length === 1, "no text became an element");
  let file;
  URL.createObjectURL = (blob) => ((file = blob), "#");
  HTMLAnchorElement.prototype.click = () => {};
  one("#download").click();
  const lines = (await file.text()).split("\n");
  check(lines[1] === `2027-01-01 00:00:00.000000 UTC,"'=2027,""<i>"""`, `CSV holds no formula: ${lines}`);

  // There is one worker, so the last calculation ends only if cancelling stopped the first.
  enter(one("#calculation"), "GF_DISTANCE_SEARCH");
  enter(field("timeStep"), "0.001");
  one("#run").click();
  await until(() => one("#status").textContent === "Calculating…", "progress is shown");
  one("#cancel").click();
  enter(field("timeStep"), "");
  await calculate();
  check(all("tbody tr").length === 2, "two months hold two perigees");
  return checks;
})();
