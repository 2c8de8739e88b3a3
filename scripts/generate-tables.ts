// Writes out the catalogue for the compiler: `npx vitest run test/types/tables -u` puts it in src/units/tables.types.ts.
// An editor makes a new checker at each keystroke. That would work a mapped type out again, and only reads an interface.
import { parseUnit } from "../src/parser/grammar/unit.js";
import { dimensionOf } from "../src/units/algebra.js";
import { builtIns } from "../src/units/definitions.js";
import { namedDimensions } from "../src/units/dimensions.js";
import * as limits from "../src/units/limits.js";
import { prefixSpellings } from "../src/units/names.js";
import { type Powers, powers } from "../src/units/powers.js";

// The editor offers every unit's symbol, and these multiples and compounds.
const usualMultiples = [
  ["n µ m c d k", "m"],
  ["n µ m k", "g"],
  ["n µ u m", "s"],
  ["µ m c d h", "L"],
  ["m k M G T", "Hz W Wh"],
  ["m k M G", "J eV"],
  ["m k M", "N ohm"],
  ["m h k M G", "Pa"],
  ["n µ m k", "A V"],
  ["p n µ m", "F"],
  ["n µ m", "mol molar C H S T Sv Gy rad"],
  ["k M", "t Bq VA yr pc"],
  ["m", "bar Ah K Torr"],
  ["k", "cal gf Da"],
  ["k M G T P Ki Mi Gi Ti Pi", "B"],
  ["k M G T", "bit bps"],
  ["k M G", "Bps"],
] as const;
const usualCompounds = `mm^2 cm^2 m^2 km^2 in^2 ft^2 mi^2 mm^3 cm^3 m^3 in^3 ft^3 mm/s m/s km/s km/h ft/s mi/h m/s^2 ft/s^2
  1/s 1/min 1/h kg/m^3 g/cm^3 g/L g/mL mg/L lb/ft^3 L/s L/min L/h m^3/s m^3/h kg/s kg/h N*m kg*m/s Pa*s W/m^2 mol/L
  mmol/L km/L rad/s deg/s B/s kB/s MB/s GB/s TB/s KiB/s MiB/s GiB/s TiB/s bit/s kbit/s Mbit/s Gbit/s Tbit/s`;

type Entries = (readonly [key: string, type: string])[];

const quoted = (text: string): string => JSON.stringify(text);
const { symbols, names } = builtIns();
const definitions = [...new Set([...symbols.values()].map((define) => define()))];
const bases = [...new Set(definitions.flatMap(({ dimension }) => dimension.map(([name]) => name)))];

/** Each base dimension has a letter, which stands once for each power: a force is `ab/cc`. */
function tallyOf(dimension: Powers): string {
  const side = (sign: number): string =>
    bases
      .map((base, index) => {
        const power = Number(dimension.find(([name]) => name === base)?.[1][0] ?? 0);
        return String.fromCharCode(97 + index).repeat(Math.max(0, sign * power));
      })
      .join("");
  return `${side(1)}/${side(-1)}`;
}

const productOf = (dimension: Powers): string =>
  quoted(`,${dimension.map(([name, [power]]) => `${name}:${power},`).join("")}`);

function wrapped(words: string[], indent: string): string {
  const lines = [""];
  for (const word of words) {
    if (`${lines.at(-1)}${word}`.length > 150) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => indent + line.trimEnd()).join("\n");
}

function table(comment: string, name: string, entries: Entries, open = true): string {
  const members = [...new Map(entries)].map(
    ([key, type]) => `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key)}: ${type};`,
  );
  // Any text may be looked up, and what is not listed gives no string. That spares the compiler a `keyof`.
  const body = open
    ? wrapped(["[key: string]: unknown;", ...members], "  ")
    : members.map((member) => wrapped(member.split(/ (?=\|)/), "  ")).join("\n");
  return `/** ${comment} */\nexport interface ${name} {\n${body}\n}\n`;
}

function spellings(index: typeof symbols): Entries {
  return [...index].map(([spelling, define]) => [spelling, quoted(define().symbols[0])]);
}

function offers(): Entries {
  const offered = [
    ...definitions.flatMap(({ symbols: [symbol], zero, dimension }) =>
      zero || (dimension.length === 0 && prefixSpellings().some(({ text }) => text === symbol))
        ? []
        : [symbol],
    ),
    ...usualMultiples.flatMap(([prefixes, units]) =>
      units.split(" ").flatMap((unit) => prefixes.split(" ").map((prefix) => prefix + unit)),
    ),
    ...usualCompounds.split(/\s+/),
  ];
  const groups = new Map<string, string[]>();
  for (const text of offered) {
    const tally = tallyOf(dimensionOf(parseUnit(text)));
    groups.set(tally, [...(groups.get(tally) ?? []), quoted(text)]);
  }
  return [...groups].map(([tally, texts]) => [tally, texts.join(" | ")]);
}

export function tables(): string {
  const sets = [...new Set(definitions.map(({ prefixes }) => prefixes.join(" ")))].filter(Boolean);
  const dimensions = [
    ...definitions.map(({ dimension }) => dimension),
    ...usualCompounds.split(/\s+/).map((text) => dimensionOf(parseUnit(text))),
  ];
  const prefixesBy = (long: boolean) => prefixSpellings().filter((spelling) => spelling.long === long);
  return [
    `// Made by scripts/generate-tables.ts. Do not edit.
// biome-ignore-all format: a line for each entry would make thousands.
`,
    table(
      "A unit's main symbol by each of its other symbols.",
      "OtherSymbols",
      spellings(symbols).filter(([spelling, symbol]) => quoted(spelling) !== symbol),
    ),
    table("A unit's main symbol by each long name.", "LongNames", spellings(names)),
    table(
      "The dimension of each main symbol, as a tally: a letter for each power above the line and below it.",
      "UnitTallies",
      definitions.map(({ symbols: [symbol], dimension }) => [symbol, quoted(tallyOf(dimension))]),
    ),
    table(
      "The tally of each base dimension.",
      "BaseTallies",
      bases.map((base) => [base, quoted(tallyOf(powers(base)))]),
    ),
    table(
      "The prefixes that a main symbol takes.",
      "TakenPrefixes",
      definitions
        .filter(({ prefixes }) => prefixes.length > 0)
        .map(({ symbols: [symbol], prefixes }) => [symbol, `PrefixSet${sets.indexOf(prefixes.join(" "))}`]),
    ),
    sets.map((set, index) => `type PrefixSet${index} = " ${set} ";\n`).join(""),
    table(
      "A prefix's symbol by each short way to write it.",
      "ShortPrefixes",
      prefixesBy(false).map(({ text, prefix }) => [text, quoted(prefix)]),
    ),
    table(
      "A prefix's symbol by its long name.",
      "LongPrefixes",
      prefixesBy(true).map(({ text, prefix }) => [text, quoted(prefix)]),
    ),
    table(
      "A prefix's long name by its first three letters.",
      "PrefixStarts",
      prefixesBy(true).map(({ text }) => {
        const start = text.slice(0, 3);
        const alike = prefixesBy(true).filter((other) => other.text.startsWith(start));
        return [start, alike.map((other) => quoted(other.text)).join(" | ")];
      }),
    ),
    `/** The main symbols that name a scale of points. */\nexport type ScaleSymbol = ${definitions
      .flatMap(({ symbols: [symbol], zero }) => (zero ? [quoted(symbol)] : []))
      .join(" | ")};\n`,
    `/** The numerators and denominators that a unit's exponents may have. */\nexport type ExponentDigits = \`\${${Array.from({ length: limits.exponent + 1 }, (_, count) => count).join(" | ")}}\`;\n`,
    table(
      "Each tally as a product.",
      "TallyProducts",
      dimensions.map((dimension) => [tallyOf(dimension), productOf(dimension)]),
    ),
    table(
      "The product of each derived dimension that has a name.",
      "NamedProducts",
      Object.entries(namedDimensions).map(([name, shorthand]) => [name, productOf(powers(shorthand))]),
    ),
    table("The units that the editor offers, by their tally.", "UsualUnits", offers(), false),
  ].join("\n");
}
