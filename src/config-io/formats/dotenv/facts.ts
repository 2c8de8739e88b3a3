import type { FormatFacts } from "../facts.js";
import { printDotenv } from "./print.js";
import { readDotenv } from "./read.js";
import { doubtDotenv, isUnset, templateOf } from "./written.js";

export const dotenv: FormatFacts = {
  extensions: [".env"],
  infix: ".env.",
  read: readDotenv,
  print: printDotenv,
  spelling: "words",
  allText: true,
  isUnset,
  template: templateOf,
  doubt: doubtDotenv,
};
