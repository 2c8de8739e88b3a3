import { fail, quote } from "../../units/errors.js";
import { isSecretName } from "../secrets/names.js";
import { hasCredentials } from "../secrets/redact.js";
import { limits, pastLimit } from "../tree/limits.js";
import type { SourcedNode } from "./sourced-node.js";

/** A variable's text, and whether that is secret. */
export interface Variable {
  readonly text: string;
  readonly secret?: boolean | undefined;
}

/** Why a template has no value. `open` may quote it. */
export type TemplateFault = NonNullable<SourcedNode["unreadable"]>;

export interface Expansion {
  text: string;
  /** The variables that were taken in. */
  readonly variables: Set<string>;
  secret: boolean;
  fault: TemplateFault | undefined;
}

const OUTSIDE = /(?:\$\$){1,999}|\$(\{?)([A-Za-z_]\w*)?/g;
const INSIDE = /(?:\$\$){1,999}|\$(\{?)([A-Za-z_]\w*)?|[{}]/g;

const LITERAL = 'write "$$" for a dollar sign';

const MALFORMED: TemplateFault = {
  code: "syntax",
  message: `a variable in the value is malformed: write \${NAME} or \${NAME:-default}, or ${LITERAL}`,
};

function unset(name: string, isBraced: boolean, template: string): TemplateFault {
  const told = (subject: string): string =>
    `${subject} is not set: set it, give a default as in \${NAME:-default}, or ${LITERAL}`;
  const named = told(`the variable ${quote(name)}`);
  // What follows a dollar sign may be the rest of a password.
  if (isBraced && (template === `\${${name}}` || name === name.toUpperCase()))
    return { code: "missing", message: named };
  return {
    code: "missing",
    message: told("a variable in the value"),
    open: hasCredentials(template, isSecretName) ? undefined : named,
  };
}

/**
 * Puts variables into a text, as Docker Compose does, in one pass. `spend` is told of every length that is
 * added. It throws past the limit on nesting.
 */
export function expandText(
  template: string,
  lookUp: (name: string) => Variable | undefined,
  spend: (length: number) => void,
): Expansion {
  const result: Expansion = { text: "", variables: new Set(), secret: false, fault: undefined };
  let at = 0;
  const put = (text: string, isUsed: boolean): void => {
    if (!isUsed) return;
    spend(text.length);
    result.text += text;
  };
  /** Reads to the end, or past the brace that closes this depth. A word that is not used needs no variables. */
  const word = (depth: number, isUsed: boolean): void => {
    if (depth > limits.expansionDepth) fail("limit", pastLimit("expansionDepth"));
    const marks = depth === 0 ? OUTSIDE : INSIDE;
    for (let braces = 0; !result.fault; ) {
      marks.lastIndex = at;
      const match = marks.exec(template);
      put(template.slice(at, match?.index), isUsed);
      if (!match) {
        if (depth > 0) result.fault = MALFORMED;
        return;
      }
      const [mark, brace, name] = match;
      at = marks.lastIndex;
      if (mark === "}" && braces-- === 0) return;
      if (mark === "{") braces++;
      if (name) variable(name, brace === "{", depth, isUsed);
      else if (brace) result.fault = MALFORMED;
      else put(mark.slice(mark.length >> 1), isUsed);
    }
  };
  const variable = (name: string, isBraced: boolean, depth: number, isUsed: boolean): void => {
    const [closer, colon, operator] = isBraced
      ? (/^(?:\}|(:?)([-+?]))/.exec(template.slice(at, at + 2)) ?? [])
      : [""];
    if (closer === undefined) {
      result.fault = MALFORMED;
      return;
    }
    at += closer.length;
    const found = isUsed ? lookUp(name) : undefined;
    const isSet = found !== undefined && !(colon && found.text === "");
    if (isSet && operator !== "+") {
      put(found.text, true);
      result.variables.add(name);
      result.secret ||= found.secret === true;
    }
    const start = at;
    if (operator) word(depth + 1, isUsed && operator !== "?" && isSet === (operator === "+"));
    if (!isUsed || isSet || result.fault) return;
    // The default stands for the secret.
    if (operator === "-") result.secret ||= at - 1 > start && isSecretName(name);
    if (!operator) result.fault = unset(name, isBraced, template);
    if (operator !== "?") return;
    const message = `the variable ${quote(name)} is ${found ? "empty" : "not set"}`;
    const reason = template.slice(start, at - 1);
    result.fault = { code: "missing", message: `${message}: ${reason ? quote(reason) : "set it"}` };
  };
  word(0, true);
  return result;
}
