import { quote } from "../../units/errors.js";
import { expected } from "../spec/expected.js";
import type { Oddities } from "./place.js";

/** What to say of the values that only files and flags can hold. Those sources bring it, so no other carries it. */
export const oddities: Oddities = {
  valueless(node, core) {
    if (core.kind === "scalar" && core.codec.type !== "string" && "value" in core.codec.read(node))
      return undefined;
    const noun = "bareFlag" in node ? "flag" : "key";
    return `the ${noun} has no value, but this needs ${expected(core)}: join one to it with "="`;
  },
  repeated: (count) =>
    `the key is given ${count} times, and this last one wins: remove the others, or read it as a list`,
  tagged(tag, core) {
    const told = (what: string): string =>
      `found a value with ${what}, which only unknown() reads, but this needs ${expected(core)}`;
    // What is taken for a tag may be a password that starts with "!".
    return { message: told("a tag (!)"), open: told(`the tag ${quote(tag)}`) };
  },
};
