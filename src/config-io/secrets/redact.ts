import type { MaskRule } from "./names.js";

/** The parameter that makes a signed URL valid. */
const SIGNATURE = /(?:^sig|signature)=$/i;

function hideUserInfo(word: string): string {
  const end = word.lastIndexOf("@");
  if (end < 0) return word;
  const slashes = word.indexOf("//");
  const hasScheme = slashes >= 0 && slashes < end;
  const start = hasScheme ? slashes + 2 : 0;
  const colon = word.indexOf(":", start);
  if (colon >= 0 && colon < end) return `${word.slice(0, colon + 1)}***${word.slice(end)}`;
  // A user name alone is often a token.
  const isUser = hasScheme && !word.slice(start, end).includes("/");
  return isUser ? `${word.slice(0, start)}***${word.slice(end)}` : word;
}

/** Hides the credentials within a URL, a connection string or JSON: `user:***@host`, `password=***`. */
export function redact(text: string, isMasked: MaskRule): string {
  let shown = text;
  if (shown.includes("@"))
    shown = shown.includes("://") ? hideUserInfo(shown) : shown.replace(/\S+/g, hideUserInfo);
  if (!/[=:]/.test(shown)) return shown;
  const names = /(?<![\w.-])([\w.-]+)(?: ?=|["'] ?:|: )/g;
  for (let match = names.exec(shown); match; match = names.exec(shown)) {
    // Where such a value ends depends on the kind of string, so all that follows is hidden.
    if (isMasked(match[1] as string) || SIGNATURE.test(match[0]))
      return `${shown.slice(0, names.lastIndex)}***`;
  }
  return shown;
}

export const hasCredentials = (text: string, isMasked: MaskRule): boolean => redact(text, isMasked) !== text;
