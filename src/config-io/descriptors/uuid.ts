import type { Codec } from "../spec/codec.js";
import { scalarSpec } from "../spec/spec.js";
import { Descriptor } from "./descriptor.js";

const UUID = /^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/;

const EXAMPLE_UUID = "123e4567-e89b-42d3-a456-426614174000";

const uuidCodec: Codec = {
  type: "uuid",
  expected: "a UUID",
  example: EXAMPLE_UUID,
  schema: { type: "string", pattern: "^[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$" },
  read({ text }) {
    const value = text.trim();
    return UUID.test(value)
      ? { value }
      : { code: "invalid", reason: `is not a UUID such as "${EXAMPLE_UUID}"` };
  },
  write: (value) => (typeof value === "string" ? { kind: "string", text: value } : undefined),
};

/** A UUID of any version, with its hyphens. */
export function uuid(): Descriptor<string> {
  return new Descriptor(scalarSpec(uuidCodec));
}
