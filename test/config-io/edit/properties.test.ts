// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the files' own variables
import fc from "fast-check";
import { quantity } from "measurand";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { describe, expect, test } from "vitest";
import { coreOf, isRequired } from "../../../src/config-io/spec/inspect.js";
import { specOf } from "../../../src/config-io/spec/schema.js";
import { descriptors } from "../generated.js";
import { formats } from "../support.js";
import { opened } from "./support.js";

/** Changes that take some parts of a value from another, and the value that they must lead to. */
function blend(spec, old, other, takes, isFlat) {
  const core = coreOf(spec);
  if (other === undefined || !["object", "record", "tagged"].includes(core.kind)) return [other, other];
  const isNew = old === undefined || (core.kind === "tagged" && old.kind !== other.kind);
  // A group that two cases can both read is kept, and so is no longer the other value's.
  if (
    isNew &&
    old &&
    Object.keys(other).some((key) => Object.hasOwn(old, key) && old[key].constructor === Object)
  )
    return [{}, old];
  const group = core.kind === "tagged" ? coreOf(core.cases.get(other.kind)) : core;
  const members =
    group.kind === "object"
      ? group.fields.map((field) => [field.name, field.spec])
      : [...new Set([...Object.keys(old ?? {}), ...Object.keys(other)])].map((key) => [key, group.item]);
  const own = (value, key) => (value && Object.hasOwn(value, key) ? value[key] : undefined);
  const tag = core.kind === "tagged" ? [["kind", other.kind]] : [];
  const [changes, values] = [isNew ? [...tag] : [], [...tag]];
  for (const [key, each] of members) {
    const was = isNew ? undefined : own(old, key);
    const [change, value] = isNew || takes() ? blend(each, was, own(other, key), takes, isFlat) : [];
    const isNamed =
      change !== undefined || (old !== undefined && own(other, key) === undefined && (isNew || takes()));
    if (isNamed) changes.push([key, change]);
    if ((isNamed ? value : was) !== undefined) values.push([key, isNamed ? value : was]);
  }
  // Among flat keys, a group that need not be there goes with its last key.
  if (isFlat && core.kind === "object" && !isRequired(spec) && !isNew && values.length === 0)
    return [{}, old];
  return [Object.fromEntries(changes), Object.fromEntries(values)];
}

const FLAT = ["properties", "dotenv"];
const ALL_TEXT = [...FLAT, "ini"];
const USUAL_KEY = /^(?:[a-z\d]+(?:_[a-z\d]+)*|maxRate|time-out|s3Bucket)$/;
const hasOddKey = (value) =>
  value instanceof Set || Array.isArray(value)
    ? [...value].some(hasOddKey)
    : typeof value === "object" &&
      Object.getPrototypeOf(value) === Object.prototype &&
      Object.entries(value).some(([key, part]) => !USUAL_KEY.test(key) || hasOddKey(part));

const MARKS = { json: "//", ini: ";" };

describe.each(formats)("%s", (format) => {
  const cases = descriptors(true).chain((descriptor) =>
    fc.tuple(fc.constant(descriptor), arbitraryConfig(descriptor), arbitraryConfig(descriptor)),
  );
  const styles = fc.record({
    quantities: fc.constantFrom("object", "text"),
    prefix: fc.constantFrom(undefined, "app"),
    indent: fc.boolean(),
    lineEnd: fc.constantFrom("\n", "\r\n"),
    lastLineEnd: fc.boolean(),
  });

  test("after any edit the new values load, and all others are equal", () => {
    fc.assert(
      fc.property(cases, styles, fc.infiniteStream(fc.nat(2)), ([descriptor, old, other], style, rolls) => {
        const { prefix, lineEnd, lastLineEnd } = style;
        const options = { prefix, secrets: "reveal" };
        let written: string;
        try {
          written = c.write(descriptor, old, format, { ...style, ...options });
        } catch {
          return fc.pre(false);
        }
        const header = `${MARKS[format] ?? "#"} kept${lineEnd}`;
        const body = (lastLineEnd ? written : written.replace(/\n$/, "")).replaceAll("\n", lineEnd);
        const text = header + body;
        const takes = () => rolls.next().value > 0;
        const [changes, expected] = blend(specOf(descriptor), old, other, takes, FLAT.includes(format));
        let edited: string;
        try {
          edited = c.edit(descriptor, text, format, changes, options);
        } catch (error) {
          // A record whose entries have keys of their own cannot take one that the format has no key for.
          if (!ALL_TEXT.includes(format) || !hasOddKey(changes) || !error.code) throw error;
          return;
        }
        const loaded = c.loadOrThrow(descriptor, c.fromText(edited, format, { prefix }), {
          strict: true,
          onWarning: "refuse",
        });
        expect(opened(loaded), `${text}\nbecame\n${edited}`).toEqual(opened(expected));
        expect(edited).toContain(header.trimEnd());
        expect(c.edit(descriptor, edited, format, changes, options)).toBe(edited);
        expect(c.edit(descriptor, text, format, old, options)).toBe(text);
      }),
    );
  });
});

/** Files as people lay them out. Each `«…»` is a value, in the order of `fields`. */
const layouts = {
  json: [
    '/* head */ {\n\t"name" : «"x"», // why\n\n  "extra": [1,2],"db":{"max-rate":«"1 MB/s"»,/* a */"port":«80» , "on": «true»,},\n "hosts":[ «"a"» ,«"b"»]}',
  ],
  yaml: [
    "%YAML 1.2\n---\nname:   «x»   # why\nextra: &e {a: 1}\n\ndb:\n    # note\n    max_rate: «1 MB/s»\n    'port': «80»\n    on: «yes»\nhosts:\n- «'a'» # one\n- «\"b\"»\nmore: *e\n...\n",
    "{name: «x», db: {maxRate: «1MB/s», port: «'80'»,\n  on: «true»}, hosts: [«a», «b»]} # end",
    "name: «|-\n  x»\n\n# after\ndb:\n  maxRate:\n    «1 MB/s»\n  port: «80»\n  on: «True»\nhosts:\n  - «>-\n    a»\n  -   «b»",
  ],
  toml: [
    "name   = «'x'» # why\ndb.max-rate = «\"1 MB/s\"»\ndb . \"port\"=«80»\ndb.on = «true»\nhosts = [\n  «\"a\"», # one\n  «'''b'''»,\n]\n\n[extra]\na = 1979-05-27",
    'name = «"x"»\ndb = { max_rate = «"1 MB/s"», port = «8_0», on = «true» }\nhosts=[«"a"»,«"b"»]\n',
  ],
  hocon: [
    'name = old\nname : «x» // why\ndb { max-rate = «1 MB/s», port = «80» }\ndb.port = ${?UNSET_PORT}\n# note\ndb.on = «on»\nhosts = [«a»\n  «"""b"""»]\nextra += 1',
  ],
  properties: [
    "! head\nname : «x»\ndb.max-rate «1 \\\n   MB/s»\n\n  db.port=«80»  \ndb.on=«true»\nhosts[0]=«a»\nhosts[1] = «b»\nextra",
  ],
  dotenv: [
    "# head\nexport NAME=«'x'» # why\nDB_MAX_RATE=«\"1 MB/s\"»\n\nDB__PORT = «80»\nDB_ON=«1»\nHOSTS_0=«a» # one\nHOSTS_1=«`b`»\nEXTRA=",
  ],
  ini: [
    "; head\nname = «\"x\"» ; why\n[db] ; group\n  max-rate=«1 MB/s»\n  port: «80»\n  on = «On»\n\n[more]\nskip\n[hosts]\n0 = «a»\n1 = «'b'»",
  ],
};

const Service = c.object({
  name: c.string(),
  db: c.object({ maxRate: c.quantity("MB/s"), port: c.port(), on: c.boolean() }),
  hosts: c.array(c.string()),
});
const texts = fc.oneof(
  fc.string(),
  fc.string({ unit: fc.constantFrom(..."a \n\t'\"`#;:=,\\${}[]é😀") }),
  fc.constantFrom("no", "null", "1.10", "~", "a // b", "- a", "2024-01-01"),
);
const rates = fc
  .tuple(
    fc.integer({ min: 1, max: 1e6 }),
    fc.constantFrom(1, 8, 1000),
    fc.constantFrom("MB/s", "Gbit/s", "KiB/min"),
  )
  .map(([digits, divisor, unit]) => quantity(digits / divisor, unit));
const fields = [
  [["name"], texts],
  [["db", "maxRate"], rates],
  [["db", "port"], fc.integer({ min: 1, max: 65535 })],
  [["db", "on"], fc.boolean()],
  [["hosts", 0], texts],
  [["hosts", 1], texts],
];
const escaped = (text) => text.replace(/[^\w\s]/g, "\\$&");

test.each(Object.entries(layouts))("the bytes outside the edited values stay, in %s", (format, templates) => {
  const values = fc.tuple(...fields.map(([, value]) => fc.option(value, { nil: undefined, freq: 2 })));
  const lineEnds = fc.infiniteStream(fc.constantFrom("\n", "\r\n"));
  const marks = fc.constantFrom("", "\uFEFF");
  fc.assert(
    fc.property(fc.constantFrom(...templates), values, lineEnds, marks, (template, chosen, ends, mark) => {
      const pieces = (mark + template.replace(/\n/g, () => ends.next().value)).split(/[«»]/);
      const text = pieces.join("");
      const expected = c.loadOrThrow(Service, c.fromText(text, format));
      const changes = {};
      for (const [at, [[key, inner]]] of fields.entries()) {
        const value = chosen[at];
        if (value === undefined) continue;
        changes[key] = inner === undefined ? value : { ...changes[key], [inner]: value };
        if (inner === undefined) expected[key] = value;
        else
          expected[key][inner] =
            inner === "maxRate" ? c.loadOrThrow(c.quantity("MB/s"), c.fromObject(value)) : value;
      }
      const edited = c.edit(Service, text, format, changes);
      expect(c.loadOrThrow(Service, c.fromText(edited, format), { onWarning: "refuse" })).toEqual(expected);
      const kept = pieces.map((piece, at) =>
        at % 2 === 1 && chosen[at >> 1] !== undefined ? "[^]*" : escaped(piece),
      );
      expect(edited).toMatch(new RegExp(`^${kept.join("")}$`));
    }),
  );
});
