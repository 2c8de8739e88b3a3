export { type Format, formatOfPath } from "./format.js";
export type { Includes, ParseOptions, PrintOptions } from "./options.js";
export { parseDocument } from "./parse.js";
export { printDocument } from "./print.js";
