import fc from "fast-check";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { expect, test } from "vitest";
import { opened } from "../edit/support.js";
import { descriptors } from "../generated.js";
import { formats } from "../support.js";

const cases = (holdable) =>
  descriptors(holdable).chain((descriptor) => fc.tuple(fc.constant(descriptor), arbitraryConfig(descriptor)));
const options = fc.record({
  quantities: fc.constantFrom(undefined, "object", "text"),
  names: fc.constantFrom("symbol", "long"),
  prefix: fc.constantFrom(undefined, "app"),
  indent: fc.boolean(),
  secrets: fc.constant("reveal"),
});
const reread = (descriptor, text, format, { prefix }) =>
  opened(
    c.loadOrThrow(descriptor, c.fromText(text, format, { prefix }), { strict: true, onWarning: "refuse" }),
  );

test.each(formats)("%s reads back what was written, with no warning", (format) => {
  fc.assert(
    fc.property(cases(true), options, ([descriptor, value], chosen) => {
      expect(reread(descriptor, c.write(descriptor, value, format, chosen), format, chosen)).toEqual(
        opened(value),
      );
    }),
  );
});

test.each(formats)("%s refuses what it cannot hold, and never changes it", (format) => {
  fc.assert(
    fc.property(cases(false), options, ([descriptor, value], chosen) => {
      let text: string;
      try {
        text = c.write(descriptor, value, format, chosen);
      } catch (error) {
        expect(error.message).toMatch(/^cannot write /);
        return;
      }
      expect(reread(descriptor, text, format, chosen)).toEqual(opened(value));
    }),
  );
});

test("a value that an earlier nested alternative would read is not written", () => {
  const Config = c.object({ x: c.oneOf(c.oneOf(c.boolean(), c.string()), c.bigint()) });
  expect(() => c.write(Config, { x: 11172119676451935n }, "json")).toThrow(
    "would read back as another value",
  );
});
