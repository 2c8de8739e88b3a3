// Compiled into the package, so that Node reads one file for it and every bundler can follow it.
import { printParseErrorCode, visit } from "jsonc-parser";

export function jsoncParser(): Pick<typeof import("jsonc-parser"), "printParseErrorCode" | "visit"> {
  return { printParseErrorCode, visit };
}
