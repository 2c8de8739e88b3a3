import * as z from "zod";
import { attempt, fail } from "../../units/errors.js";
import { jsonSchemaOf } from "../documents/json-schema.js";
import { referred } from "../documents/openapi.js";
import { encode } from "../encode/encode.js";
import { startEncoding, type WriteOptions } from "../encode/encoding.js";
import type { ConfigProblem } from "../load/problems.js";
import type { JsonSchema } from "../spec/codec.js";
import { type Infer, type Schema, specOf } from "../spec/schema.js";
import type { Spec } from "../spec/spec.js";
import { jsonOf } from "../tree/made.js";
import { absenceOf, type FieldOptions, loadField, type MayBeAbsent } from "./field.js";

/** The zod schema that `toZod` gives for a descriptor of this value. */
export type ZodField<Value> = z.ZodCodec<
  z.ZodOptional<z.ZodUnknown>,
  MayBeAbsent<Value> extends true ? z.ZodOptional<z.ZodType<Value>> : z.ZodType<Value>
>;

/**
 * Has `z.toJSONSchema` write `describe`'s schema for a zod schema. References go through zod too, which alone
 * knows where definitions stand in its result.
 */
function described<Of extends z.ZodType>(schema: Of, describe: (target: string) => JsonSchema): Of {
  schema._zod.processJSONSchema = (context, json, place) => {
    // We write no draft 4, and draft 7 is the nearest.
    const root = describe(context.target === "draft-04" ? "draft-07" : context.target);
    const named = new Map<string, z.ZodType>();
    const linked = (part: unknown, at: typeof place): unknown => {
      if (typeof part !== "object" || part === null) return part;
      if (Array.isArray(part)) return part.map((each) => linked(each, at));
      const { $ref, ...rest } = part as JsonSchema;
      if (typeof $ref !== "string" || !$ref.startsWith("#"))
        return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, linked(each, at)]));
      const target = named.get($ref) ?? z.unknown();
      named.set($ref, target);
      target._zod.processJSONSchema = (_, own, inner) => {
        const { $defs: _new, definitions: _old, ...definition } = referred(root, $ref) as JsonSchema;
        Object.assign(own, linked(definition, inner));
      };
      return { ...rest, allOf: [z.core.process(target, context, at)] };
    };
    const { $schema: _draft, $defs: _new, definitions: _old, ...own } = root;
    Object.assign(json, linked(own, place));
  };
  return schema;
}

/** A value as JSON data. It is loaded again, so that what is encoded can be decoded. */
function dataOf(spec: Spec, value: unknown, options: WriteOptions, refuse: Refuse): unknown {
  const written = (secrets: WriteOptions["secrets"]): unknown => {
    const encoding = startEncoding({ ...options, quantities: options.quantities ?? "text", secrets });
    const tree = encode(encoding, spec, value, []);
    try {
      return tree && JSON.parse(jsonOf(tree));
    } catch {
      return fail("invalid", "cannot write the value: JSON has only finite numbers");
    }
  };
  const whole = attempt(() => written(options.secrets && "reveal"));
  if (!whole.ok) return refuse(whole.errors[0]);
  loadField(spec, whole.value, { onWarning: "ignore" }, refuse);
  return options.secrets === "omit" ? written("omit") : whole.value;
}

type Refuse = (problem: Pick<ConfigProblem, "code" | "message" | "path">) => void;

// The input is left out, as it may be a secret.
const refusing =
  ({ issues }: z.core.ParsePayload): Refuse =>
  ({ code, message, path }) =>
    void issues.push({ code: "custom", message, path: [...path], params: { code }, input: undefined });

/**
 * A descriptor as a schema of zod 4.2 or later. Our errors become its issues, with our code in `params.code`.
 * `z.encode` gives JSON data, written as `options` say, with quantities as text.
 *
 * @example
 * const Body = z.object({ limit: toZod(c.quantity("MB/s").positive()) });
 */
export function toZod<Of extends Schema>(
  descriptor: Of,
  options: FieldOptions & Pick<WriteOptions, "quantities" | "names" | "secrets"> = {},
): ZodField<Infer<Of>> {
  if (!("process" in (z.core ?? {}))) fail("invalid", "toZod needs zod 4.2 or later: run npm install zod@4");
  const spec: Spec = { ...specOf(descriptor), keys: undefined };
  const absence = absenceOf(spec);
  const given = z.unknown();
  const input = { error: given, undefined: given.optional(), default: given.prefault(undefined) }[absence];
  const output = absence === "undefined" ? z.unknown().optional() : z.unknown();
  const codec = z.codec(
    described(input, (target) => jsonSchemaOf(spec, target, "input")),
    described(output, (target) => jsonSchemaOf(spec, target, "output")),
    {
      decode: (data, payload) => loadField(spec, data, options, refusing(payload)),
      encode: (value, payload) => dataOf(spec, value, options, refusing(payload)),
    },
  );
  return codec as unknown as ZodField<Infer<Of>>;
}
