import { defineUnit, parseQuantity, quantity } from "measurand";

/** The value as text, or the code of the error. */
export function outcome(text, to, options) {
  const result = parseQuantity(text, to, options);
  return result.ok ? `${result.value.value}` : result.errors[0].code;
}

/** What a service counts. */
export function defineCounted() {
  defineUnit("Request", { aliases: ["req"] });
  defineUnit("token", { aliases: ["tok"] });
  defineUnit("vCPU");
  defineUnit("USD", { sign: "$" });
  defineUnit("CAD", { sign: "CA$" });
  defineUnit("PLN", { sign: "zł" });
  defineUnit("month", quantity(730, "h"));
  defineUnit("Shelf", defineUnit("Book").of(40));
}

/** The texts that a message quotes after the one that it is about. */
export function quotedIn(message) {
  return [...message.matchAll(/"(?:[^"\\]|\\.)*"/g)].slice(1).map(([each]) => JSON.parse(each));
}
