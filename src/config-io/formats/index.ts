export { type Format, formatOfPath } from "./format.js";
export type { DocumentOptions, Includes, PrintOptions } from "./options.js";
export { parseDocument } from "./parse.js";
export { printDocument } from "./print.js";
