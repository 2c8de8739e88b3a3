import { doubtEscapes } from "../doubts.js";
import type { FormatFacts } from "../facts.js";
import { printToml } from "./print.js";
import { readToml } from "./read.js";

export const toml: FormatFacts = {
  extensions: [".toml"],
  read: readToml,
  print: printToml,
  spelling: "nested",
  doubt: doubtEscapes,
};
