import { printParseErrorCode, visit } from "jsonc-parser";

export function jsoncParser(): Pick<typeof import("jsonc-parser"), "printParseErrorCode" | "visit"> {
  return { printParseErrorCode, visit };
}
