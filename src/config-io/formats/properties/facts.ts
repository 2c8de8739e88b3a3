import type { FormatFacts } from "../facts.js";
import { doubtProperties } from "./doubt.js";
import { printProperties } from "./print.js";
import { readProperties } from "./read.js";

export const properties: FormatFacts = {
  extensions: [".properties"],
  read: readProperties,
  print: printProperties,
  spelling: "dots",
  allText: true,
  orLatin1: true,
  doubt: doubtProperties,
};
