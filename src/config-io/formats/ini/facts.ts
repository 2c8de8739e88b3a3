import type { FormatFacts } from "../facts.js";
import { printIni } from "./print.js";
import { readIni } from "./read.js";

export const ini: FormatFacts = {
  extensions: [
    ".ini",
    ".cnf",
    ".cfg",
    ".service",
    ".socket",
    ".timer",
    ".mount",
    ".automount",
    ".swap",
    ".path",
    ".slice",
    ".scope",
    ".target",
    ".device",
    ".ini-development",
    ".ini-production",
  ],
  read: readIni,
  print: printIni,
  spelling: "nested",
  allText: true,
};
