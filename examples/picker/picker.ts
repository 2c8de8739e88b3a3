// A value, a unit and a locale, with conversions and errors as you type.
import { format, listUnits, parseQuantity } from "measurand";

/** What can be measured, with the units to convert to. The first is chosen at the start. */
const measures: Record<string, readonly string[]> = {
  length: ["m", "cm", "km", "in", "ft", "yd", "mi"],
  mass: ["kg", "g", "oz", "lb", "stone"],
  time: ["min", "ms", "s", "h", "d", "wk"],
  speed: ["km/h", "m/s", "mph", "kn"],
  volume: ["L", "mL", "m^3", "floz", "gal"],
  temperature: ["degC", "degF", "K"],
  energy: ["kWh", "J", "kcal", "BTU"],
  information: ["MB", "B", "kB", "GB", "MiB", "Mbit"],
};
const locales = ["en-US", "en-IN", "de", "de-CH", "es", "fr", "pl", "ru", "tr", "ar-EG", "hi", "ja", "zh"];

const byId = <Found = HTMLElement>(id: string) => document.getElementById(id) as Found;
const value = byId<HTMLInputElement>("value");
const measure = byId<HTMLSelectElement>("measure");
const unit = byId<HTMLSelectElement>("unit");
const locale = byId<HTMLSelectElement>("locale");

function offerUnits(): void {
  const units = listUnits(measure.value);
  unit.replaceChildren(...units.map(({ label, symbol }) => new Option(`${label} (${symbol})`, symbol)));
  unit.value = measures[measure.value]?.[0] ?? "";
}

function row(symbol: string, text: string): HTMLElement {
  const line = document.createElement("tr");
  line.append(
    Object.assign(document.createElement("th"), { scope: "row", textContent: symbol }),
    Object.assign(document.createElement("td"), { dir: "auto", textContent: text }),
  );
  return line;
}

function update(): void {
  const options = { locale: locale.value, bare: unit.value, point: measure.value === "temperature" };
  const shownIn = (target: string): string => {
    const read = parseQuantity(value.value, target, options);
    return read.ok ? format(read.value, { names: "local", locale: locale.value, digits: 6 }) : "";
  };
  const read = parseQuantity(value.value, unit.value, options);
  const isWrong = !read.ok && value.value.trim() !== "";
  const problems = read.ok ? read.warnings : isWrong ? read.errors : [];
  const others = read.ok ? measures[measure.value]?.filter((each) => each !== unit.value) : [];
  value.setAttribute("aria-invalid", `${isWrong}`);
  byId("problem").textContent = problems?.[0]?.message ?? "";
  byId("result").textContent = shownIn(unit.value);
  byId("conversions").replaceChildren(...(others ?? []).map((each) => row(each, shownIn(each))));
}

const nameOf = (tag: string) => new Intl.DisplayNames(tag, { type: "language" }).of(tag);
measure.append(...Object.keys(measures).map((name) => new Option(name)));
locale.append(...locales.map((tag) => new Option(nameOf(tag), tag)));
measure.addEventListener("input", offerUnits);
document.addEventListener("input", update);
document.addEventListener("submit", (event) => event.preventDefault());
offerUnits();
update();
