// A calculation's form, and the request that it stands for.

import { html } from "./dom.js";

const LABELS = {
  NONE: "None", RA_DEC: "RA and Dec", "RA/DEC": "RA and Dec", AZ_EL: "Azimuth and elevation",
  "AZ/EL": "Azimuth and elevation", XYZ: "X, Y and Z", LATITUDINAL: "Planetocentric", OBJECT: "A body",
  FIXED_POINT: "A fixed point", CONSTANT_VELOCITY_POINT: "A moving point", CENTER_ORBITER: "Both bodies",
  "<": "Below", ">": "Above", "=": "Equal to", LOCMIN: "A local minimum", LOCMAX: "A local maximum",
  ABSMIN: "At its least", ABSMAX: "At its greatest", CALENDAR_DOY: "Day of year", JULIAN: "Julian date",
  WEEK_TOW: "Week and second", SPACECRAFT_CLOCK_STRING: "Clock string", SPACECRAFT_CLOCK_TICKS: "Ticks",
  "NADIR/DSK/UNPRIORITIZED": "Nadir: DSK", "INTERCEPT/DSK/UNPRIORITIZED": "Intercept: DSK",
};

/** An option in words. Short ones, such as UTC and LT+S, are known as they are. */
function spoken(option) {
  if (LABELS[option]) return LABELS[option];
  if (!/^[A-Z][A-Z0-9_ ]{3,}$|^ANY$/.test(option)) return option;
  const phrase = option[0] + option.slice(1).toLowerCase().replaceAll("_", " ");
  return phrase.replace(/\b(fov|j2000|gps0|spice)\b/i, (word) => word.toUpperCase()).replace(/(frame)(\d)/i, "$1 $2");
}

const listed = (items) => [items].flat(Infinity).filter(Boolean);

/** The groups that `values` call for, each with its fields and the object that holds their values. */
function lay(calculation, values) {
  return listed(calculation.groups(values)).map(({ label, name, fields }) => {
    const holder = name ? (values[name] ??= {}) : values;
    return { label, name, holder, fields: listed(fields(holder)) };
  });
}

/** As `lay`, once every choice has a value that it offers. One choice may bring in another. */
function settle(calculation, values) {
  for (;;) {
    const groups = lay(calculation, values);
    const isUnset = (holder) => (field) => field.options?.includes(holder[field.name]) === false;
    const group = groups.find(({ holder, fields }) => fields.some(isUnset(holder)));
    if (!group) return groups;
    const field = group.fields.find(isUnset(group.holder));
    group.holder[field.name] = field.initial || field.options[0];
  }
}

function sent({ kind, initial }, value) {
  if (kind === "flag") return Boolean(value ?? initial);
  if (kind === "lines") return value?.map((line) => line.trim()).filter(Boolean);
  if (kind === "intervals") return value?.filter(({ startTime, endTime }) => startTime || endTime);
  const typed = String(value ?? "").trim();
  if (typed === "") return undefined;
  // What is not a number is sent as it is, for the server to explain.
  return kind === "number" && Number.isFinite(Number(typed)) ? Number(typed) : typed;
}

/** The parameters that the form shows, and no others. */
export function parameters(calculation, values) {
  const request = {};
  for (const { name, holder, fields } of settle(calculation, values)) {
    const into = name ? (request[name] = {}) : request;
    for (const field of fields.filter((field) => !field.name.startsWith("_"))) {
      into[field.name] = sent(field, holder[field.name]);
    }
  }
  return request;
}

function control(field, holder, redraw) {
  const { kind, name } = field;
  const value = holder[name];
  const keep = (read, then) => ({ target }) => {
    holder[name] = read(target);
    then?.();
  };
  if (kind === "choice") {
    const option = (word) => html("option", { value: word, selected: word === value ? "" : null }, spoken(word));
    return html("select", { change: keep((select) => select.value, redraw) }, field.options.map(option));
  }
  if (kind === "flag") {
    return html("input", { type: "checkbox", checked: sent(field, value) ? "" : null, change: keep((box) => box.checked, redraw) });
  }
  if (kind === "lines") {
    return html("textarea", { rows: 4, input: keep((area) => area.value.split("\n")) }, value?.join("\n"));
  }
  const input = html("input", { value, list: field.list, placeholder: field.hint, input: keep((box) => box.value) });
  if (field.list) offerWholeList(input);
  return input;
}

/** A browser lists only the names that match the text, so a click sets the text aside. */
function offerWholeList(input) {
  input.addEventListener("pointerdown", () => {
    if (document.activeElement === input) return;
    [input.placeholder, input.value] = [input.value, ""];
  });
  input.addEventListener("input", () => (input.placeholder = ""));
  input.addEventListener("blur", () => {
    [input.value, input.placeholder] = [input.value || input.placeholder, ""];
  });
}

function labelled(field, holder, owner, redraw, place = "") {
  const input = control(field, holder, redraw);
  input.id = `field-${owner ?? ""}-${field.name}${place}`;
  const classes = [field.size, field.kind === "flag" && "flag"].filter(Boolean).join(" ");
  return html("label", { class: classes }, html("span", {}, field.label), input);
}

function intervalFields(holder, redraw) {
  const intervals = (holder.intervals ??= [{}]);
  const ends = [{ name: "startTime", label: "From" }, { name: "endTime", label: "To" }];
  const button = (label, act) => {
    const click = () => {
      act();
      redraw();
    };
    return html("button", { type: "button", class: "link", click }, label);
  };
  return [
    intervals.map((interval, index) => ends.map((end) => labelled(end, interval, "intervals", redraw, index || ""))),
    button("Add an interval", () => intervals.push({})),
    intervals.length > 1 ? button("Remove the last", () => intervals.pop()) : html("span"),
  ];
}

/** Draws the form in `container`. It edits `values`, and calls `changed` when its shape changes. */
export function drawForm(container, calculation, values, changed) {
  const redraw = () => {
    const focused = document.activeElement?.id;
    drawForm(container, calculation, values, changed);
    if (focused) document.getElementById(focused)?.focus();
    changed();
  };
  const fieldsets = settle(calculation, values).map(({ label, name, holder, fields }) => {
    const draw = (field) =>
      field.kind === "intervals" ? intervalFields(holder, redraw) : labelled(field, holder, name, redraw);
    return html("fieldset", {}, html("legend", {}, label), html("div", { class: "grid" }, fields.map(draw)));
  });
  container.replaceChildren(...fieldsets);
}

/** Marks the field that an error names, and gives the error with the field's label in its place. */
export function pointOut(message) {
  const [quoted, name, owner] = message.match(/'(\w+)'(?: in '(\w+)')?/) ?? [];
  const input = quoted && document.getElementById(`field-${owner ?? ""}-${name}`);
  if (!input) return message;
  input.setAttribute("aria-invalid", "true");
  input.scrollIntoView({ block: "nearest" });
  const label = `“${input.previousSibling.textContent}”`;
  return message.startsWith("No input value") ? `Fill in ${label}.` : message.replace(quoted, label);
}
