import { doubtEscapes } from "../doubts.js";
import type { FormatFacts } from "../facts.js";
import { printJson } from "./print.js";
import { readJson } from "./read.js";

export const json: FormatFacts = {
  extensions: [".json", ".jsonc"],
  read: readJson,
  print: printJson,
  spelling: "nested",
  doubt: doubtEscapes,
};
