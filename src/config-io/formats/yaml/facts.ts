import type { FormatFacts } from "../facts.js";
import { doubtYaml } from "./doubt.js";
import { printYaml } from "./print.js";
import { readYaml } from "./read.js";

export const yaml: FormatFacts = {
  extensions: [".yaml", ".yml"],
  read: readYaml,
  print: printYaml,
  spelling: "nested",
  doubt: doubtYaml,
};
