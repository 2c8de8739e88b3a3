import * as c from "measurand/config";
import { expect, test } from "vitest";
import { OPEN } from "../../../src/config-io/sources/source.js";
import { SPEC } from "../../../src/config-io/spec/schema.js";
import { errorsOf } from "../support.js";

const withoutKit = (descriptor) => ({ [SPEC]: { shape: { ...descriptor[SPEC].shape, kit: undefined } } });

test.each([
  [c.quantity("s"), "1 s"],
  [c.array(c.port()), [1]],
  [c.string().min(2), "a"],
])("a descriptor that brings no code for its kind is refused", (descriptor, value) => {
  expect(errorsOf(withoutKit(descriptor), c.fromObject(value)).map(({ message }) => message)).toEqual([
    "this descriptor comes from an older copy of measurand: install one version",
  ]);
});

test("so is a source that brings none for its values", () => {
  const opened = c.fromArgs({ args: ["--name"] })[OPEN](() => {});
  for (const layer of opened.value) Object.assign(layer, { isEquipped: undefined, oddities: undefined });
  const older = { name: "args", [OPEN]: () => opened };
  expect(errorsOf(c.object({ name: c.string() }), older).map(({ message }) => message)).toEqual([
    "this source comes from an older copy of measurand: install one version",
  ]);
});
