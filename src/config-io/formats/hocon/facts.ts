import type { FormatFacts } from "../facts.js";
import { printHocon } from "./print.js";
import { readHocon } from "./read.js";
import { doubtHocon, templateOf } from "./written.js";

export const hocon: FormatFacts = {
  extensions: [".conf", ".hocon"],
  read: readHocon,
  print: printHocon,
  spelling: "nested",
  substitutes: true,
  template: templateOf,
  doubt: doubtHocon,
};
