import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Arbitrary } from "fast-check";
import { defineUnit, type Point, type Positive, point, type Quantity, quantity, type Whole } from "measurand";
import * as c from "measurand/config";
import { arbitraryConfig } from "measurand/testing";
import { z } from "zod";
import { typeOf } from "./expect.js";

declare function take<Wanted>(value: Wanted): void;
const Book = defineUnit("Book");
const Author = defineUnit("Author");

const Service = c.object({
  bandwidth: c.quantity("megabyte/second").positive().describe("Upstream limit"),
  timeout: c.quantity("ms").default("30 s"),
  retention: c.quantity("d").key("log.retention.hours").bare("h"),
  cache: c.quantity("B", { as: "bigint" }),
  catalogue: c.quantity(Book).default("2 kBook"),
  heat: c.point("degC").max("300 K").default(point(70, "degF")),
  password: c.string().secret(),
  level: c.enum(["debug", "info"]).default("info"),
  port: c.port().optional(),
  extra: c.unknown(),
  mail: z.string(),
});
const service = c.loadOrThrow(Service, c.fromEnv({ prefix: "APP" }), c.fromFile("app.conf"), { strict: true });

typeOf(service).is<c.Infer<typeof Service>>();
typeOf(service.bandwidth).is<Positive<Quantity<number, "MB/s">>>();
typeOf(service.timeout).is<Quantity<number, "ms">>();
typeOf(service.cache).is<Quantity<bigint, "B">>();
typeOf(service.catalogue).is<Quantity<number, "Book">>();
typeOf(service.heat).is<Point<number, "degC">>();
typeOf(service.password).is<c.Secret<string>>();
typeOf(service.level).is<"debug" | "info">();
typeOf(service.port).is<number | undefined>();
typeOf(service.mail).is<string>();
typeOf(service.bandwidth.mul(service.timeout).to("MB")).is<Quantity<number, "MB">>();
typeOf(arbitraryConfig(Service)).is<Arbitrary<c.Infer<typeof Service>>>();
take<string>(service.password); // error: is not assignable
service.bandwidth.add(service.timeout); // error: cannot add ms to MB/s

const result = c.load(Service, ...[c.fromEnv()]);
result.report.unused;
result.value; // error: Property 'value' does not exist
c.load(Service, "app.conf"); // error: is not assignable
c.fromText("", "xml"); // error: is not assignable

c.quantity("MBs"); // error: MBs
c.quantity("degC"); // error: point
c.quantity("ms").default("30 MB"); // error: cannot convert MB to ms
c.quantity("ms").default("30 secnds"); // error: secnds
c.quantity("ms").default(30); // error: this needs a quantity
c.quantity("ms").default(quantity(1, "m")); // error: cannot convert m to ms
c.quantity("K").default(point(1, "K")); // error: this needs a quantity
c.quantity("ms").positive().key("a").default("1 kg"); // error: cannot convert kg to ms
c.quantity("ms").min("1 MB"); // error: cannot convert MB to ms
c.quantity("d").bare("MB"); // error: cannot convert d to MB
c.quantity(Book).max(Author.of(1)); // error: cannot convert Author to Book
c.quantity("ms").default(quantity(1, "h")).min(quantity(1n, "s")).optional();
c.enum(["a", "b"]).default("c"); // error: is not assignable
c.bigint().min(1); // error: is not assignable
c.string().secret().default("a");
c.string().secret().default(1); // error: is not assignable
c.string().bare("s"); // error: Property 'bare' does not exist

const Pair = c.tuple([c.quantity(Book), c.quantity(Author)]);
c.write(Pair, [Book.of(5), Author.of(3)], "json");
c.write(Pair, [Author.of(3), Book.of(5)], "json"); // error: is not assignable
c.write(c.quantity("MB"), quantity(1, "kB"), "json"); // error: is not assignable
c.write(c.object({ a: c.port(), b: c.port().optional() }), { a: 1 }, "toml");

const load = c.loadOrThrow;
typeOf(load(c.tuple(c.string(), c.port()))).is<[string, number]>();
typeOf(load(c.array(c.string()).nonEmpty())).is<[string, ...string[]]>();
typeOf(load(c.set(c.string()).nonEmpty())).is<c.NonEmpty<Set<string>>>();
typeOf(load(c.record(c.boolean()))).is<Record<string, boolean>>();
typeOf(load(c.quantity("s").integer())).is<Whole<Quantity<number, "s">>>();
typeOf(load(c.oneOf(c.literal("off"), c.port()))).is<"off" | number>();
typeOf(load(c.string().optional().secret())).is<c.Secret<string> | undefined>();
typeOf(load(c.string().optional().transform((text) => text.length))).is<number | undefined>();
typeOf(load(c.schema(z.number()).key("a"))).is<number>();
take<c.NonEmpty<Set<string>>>(new Set<string>()); // error: is not assignable
c.string().transform(Number, (value) => value); // error: is not assignable

const cases = { disk: c.object({ path: c.string() }), memory: c.object({}) };
typeOf(load(c.tagged("type", cases))).is<{ type: "disk"; path: string } | { type: "memory" }>();
load(c.tagged("type", cases, { others: "ignore" })).type; // error: possibly 'undefined'
c.tagged("type", { a: c.string() }); // error: is not assignable

interface Tree {
  children: Tree[];
}
const Tree: c.Descriptor<Tree> = c.object({ children: c.array(c.lazy(() => Tree)) });
take<c.Descriptor<Quantity<number, "s">>>(c.quantity("s"));
take<c.Descriptor<Quantity<number, "s">>>(c.quantity("ms")); // error: is not assignable
take<c.Descriptor<unknown>>(Service);
take<StandardSchemaV1<unknown, Quantity<number, "s">> & StandardJSONSchemaV1>(c.quantity("s"));

const watcher = await c.watch(Tree, c.fromFile("a.yaml"), { onChange: (tree) => take<Tree>(tree) });
typeOf(watcher.value).is<Tree>();

const Server = c.object({ host: c.string(), wait: c.quantity("s").unlimited("off") });
type Wait = Quantity<number, "s">;
typeOf(load(Server.extend({ host: c.port(), tls: c.boolean() }))).is<{ host: number; wait: Wait; tls: boolean }>();
typeOf(load(Server.pick("wait"))).is<{ wait: Wait }>();
typeOf(load(Server.omit("wait"))).is<{ host: string }>();
typeOf(load(Server.partial("host"))).is<{ host?: string | undefined; wait: Wait }>();
typeOf(load(Server.shape.wait)).is<Wait>();
take<c.QuantityDescriptor<unknown, string, "quantity">>(c.quantity("s"));

c.edit(Service, "", "yaml", { bandwidth: quantity("2 GB/s"), heat: point(300, "K"), port: undefined });
c.edit(Service, "", "yaml", { bandwidth: quantity("2 GB") }); // error: is not assignable to type 'InAnyUnit<
c.edit(Service, "", "yaml", { prot: 1 }); // error: 'prot' does not exist
c.edit(c.array(c.object({ a: c.port(), b: c.port() })), "", "yaml", { 1: { a: 1 } });
c.edit(c.array(c.object({ a: c.port(), b: c.port() })), "", "yaml", [{ a: 1 }]); // error below: Property 'b' is missing
