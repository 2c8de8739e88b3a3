// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import fc from "fast-check";
import { isIniKey } from "../../../src/config-io/formats/ini/print.js";

const tricky = fc.constantFrom(
  ...String.raw`" ' \ # ! : = , . - _ { } [ ] & * | > % @ ? ~ / // $ + 0 1 e x µ 😀 \u \n`.split(" "),
  ...[
    "`",
    "```",
    "~~~",
    " ",
    "  ",
    "\n",
    "\r",
    "\t",
    "\f",
    "\x1b",
    "\x7f",
    "\x85",
    "\xa0",
    "\u2028",
    "\ufeff",
    "\u202e",
    "\u{e0001}",
  ],
  ...[
    "${a}",
    '"""',
    "---",
    "...",
    "<<",
    ": ",
    " #",
    "include",
    "export ",
    "true",
    "null",
    "no",
    "__proto__",
    "constructor",
  ],
  ...["100 MB/s", "9.8 m/s^2", "1.10", "007", "0x1F", "1e3", "1_000", ".inf", "2001-01-01", "12:30", "unit"],
);

/** Text that some format would take for syntax or for another type. */
export const awkwardText = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: tricky, maxLength: 4 }) },
  fc.string({ unit: "binary" }).filter((text) => !text.includes("\0")),
);

export const mapOf = (key, value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);

export function awkwardDocument(format) {
  if (format === "dotenv") return mapOf(fc.stringMatching(/^[\w.-]+$/), awkwardText);
  if (format === "properties") return mapOf(awkwardText, awkwardText);
  if (format === "ini") {
    const key = awkwardText.filter(isIniKey);
    const text = awkwardText.filter((each) => !each.includes("\r"));
    const value = fc.oneof(text, fc.array(text, { minLength: 1, maxLength: 3 }));
    return mapOf(key, fc.oneof(value, mapOf(key, value)));
  }
  // TOML writes an integer past 64 bits as a string, which a test of its own covers.
  const staysNumber = (value) => format !== "toml" || Math.abs(value) < 2 ** 63 || Math.abs(value) >= 1e21;
  const number = fc
    .oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }))
    .filter(staysNumber);
  const scalar = fc.oneof(
    awkwardText,
    awkwardText,
    number,
    fc.constantFrom(true, false, format === "toml" ? 0 : null),
  );
  const nest = (inner) => fc.oneof(scalar, fc.array(inner, { maxLength: 3 }), mapOf(awkwardText, inner));
  return mapOf(awkwardText, nest(nest(nest(scalar))));
}
