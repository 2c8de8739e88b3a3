import type { FormatFacts } from "../facts.js";
import { printDotenv } from "./print.js";
import { quoteOf, readDotenv } from "./read.js";

export const dotenv: FormatFacts = {
  extensions: [".env"],
  read: readDotenv,
  print: printDotenv,
  infix: ".env.",
  spelling: "words",
  allText: true,
  isUnset: (node) => "text" in node && node.text === "" && quoteOf(node) === undefined,
  isLiteral: (node) => quoteOf(node) === "'",
};
