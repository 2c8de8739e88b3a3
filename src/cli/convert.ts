import { printable } from "../config-io/tree/display.js";
import { print } from "../parser/grammar/print.js";
import { readUnit } from "../parser/lenient/written-unit.js";
import { plainCharacters } from "../parser/locale/plain-characters.js";
import type { Measured } from "../quantity/core/measured.js";
import { intern } from "../quantity/core/unit.js";
import { quantityReader } from "../quantity/text/reader.js";
import { dimensionOf, type ScaleData } from "../units/algebra.js";
import { attempt, type Result } from "../units/errors.js";
import { type Command, type CommandResult, json } from "./command.js";
import type { Flags } from "./options.js";

const isTemperature = ({ terms }: ScaleData): boolean => print(dimensionOf(terms)) === "temperature";

function converted(text: string, target: string, { dialect, locale }: Flags): Result<Measured> {
  const unit = attempt(() => intern(readUnit(plainCharacters(target), {})));
  if (!unit.ok) return unit;
  const read = (options: object): Result<Measured> =>
    quantityReader(unit.value, { dialect, locale, ...options }).read(text);
  // What is written decides: `20 degC` is a point, so its kelvins are a reading and no difference.
  const written = quantityReader(undefined, { locale }).read(text);
  const point =
    written.ok &&
    ("point" in written.value.toJSON() ||
      (/^[CF]$/.test(`${written.value.unit}`) && isTemperature(unit.value)));
  const made = attempt(() => read({ point }));
  const result = made.ok ? made.value : made;
  if (result.ok && Math.abs(result.value.value as number) < 2 ** 53) return result;
  // A whole amount that a double would round is given in full.
  const whole = made.ok ? read({ point, as: "bigint" }) : made;
  return whole.ok && `${whole.value.value}`.length <= 30 ? whole : result;
}

export const convert: Command = {
  usage: "convert VALUE UNIT",
  summary: 'convert a quantity: convert "100 MB/s" Gbit/min',
  operands: [2, 3],
  options: ["dialect", "locale"],
  run(operands: readonly string[], flags: Flags): CommandResult {
    const [text, target] = [operands.slice(0, -1).join(" "), operands.at(-1) ?? ""];
    const usual = converted(text, target, flags);
    // Coulombs do not convert to farads, so `20C F` is about the weather.
    const degrees = !usual.ok && /^[CF]$/.test(target) ? converted(text, `deg${target}`, flags) : usual;
    const result = degrees.ok ? degrees : usual;
    if (!result.ok)
      return flags.json
        ? { status: 1, output: json(result) }
        : { status: 1, complaint: printable(result.errors[0].message) };
    const { value, warnings = [] } = result;
    if (flags.json)
      return { status: 0, output: json({ ...value.toJSON(), ...(warnings.length > 0 && { warnings }) }) };
    const complaint = warnings.map(({ message }) => `warning: ${printable(message)}`).join("\n");
    return { status: 0, output: `${value}`.replace(/^at /, ""), complaint };
  },
};
