import type { MaskRule } from "./names.js";

/** What a secret follows, whatever the text's key is called. */
const OPENINGS =
  /PRIVATE KEY(?=[ -])|[?&;](?:[Kk]ey=|sig=|code=(?=[^&]{20}))|[Ss]ignature=|\b(?:[Bb]earer (?![a-z]+ |tokens?\b)|(?:Basic|Token|ApiKey) (?=\S{8})(?![A-Z]?[a-z]+(?: |$))|requirepass |mysql\w* (?:\S+ ){0,9}?-p(?=\S)|curl (?:\S+ ){0,9}?(?:-u|--user) ?[^\s:]*:|(?:gh[opsu]_|github_pat_|glpat-|xox[abp]-|sk[-_]|eyJ)(?=[\w-]{20}))|hooks\.slack\.com\/|\/api\/webhooks\/(?=\d{9})/;

/** A name before its value: `a=`, `a: `, `"a":`, `a '`, `"a","value":`, or a flag and its space. */
const NAMES =
  /(?<![\w.-])(?:([\w.-]+)(?: ?=|["'] ?:|: | '|["'], ?["']value["']:)|(-[\w.-]+)["']?[ ,](?!--))/g;

/** Where the first secret starts that is known by what stands before it, or -1. */
function startOfSecret(text: string, isMasked: MaskRule): number {
  const opening = OPENINGS.exec(text);
  const start = opening ? opening.index + opening[0].length : -1;
  for (let end = 0; ; ) {
    NAMES.lastIndex = end;
    const match = NAMES.exec(text);
    end = NAMES.lastIndex;
    if (!match || (opening && end >= start)) return start;
    if (isMasked(match[1] ?? (match[2] as string))) return end;
  }
}

function hideUserInfo(word: string): string {
  // An image's digest follows an @ too.
  const end = word.replace(/@sha256:[\da-f]+$/, "").lastIndexOf("@");
  // With its @ lost, a password stands where the port would.
  if (end < 0) return word.replace(/(?<!https?:)(\/\/[^/:[\s]*:)(?!\d+\W|[$%{<])[^/?,;\s]{7}.*/s, "$1***");
  const slashes = word.indexOf("//");
  const hasScheme = slashes >= 0 && slashes < end;
  const start = hasScheme ? slashes + 2 : 0;
  const colon = word.indexOf(":", start);
  if (colon >= 0 && colon < end) return `${word.slice(0, colon + 1)}***${word.slice(end)}`;
  // A user name alone is often a token.
  const isUser = hasScheme && !word.slice(start, end).includes("/");
  return isUser ? `${word.slice(0, start)}***${word.slice(end)}` : word;
}

function hideUsers(text: string): string {
  if (text.includes("://")) return hideUserInfo(text);
  return text.includes("@") ? text.replace(/\S+/g, hideUserInfo) : text;
}

/** Hides the credentials within a URL, a connection string, a command or JSON: `user:***@host`, `password=***`. */
export function redact(text: string, isMasked: MaskRule): string {
  const start = startOfSecret(text, isMasked);
  if (start < 0) return hideUsers(text);
  // Where such a value ends depends on the kind of string, so all that follows is hidden.
  const head = text.slice(0, start);
  // A later @ is part of that value, unless a password that began after `user:` is still going on.
  const user = head.includes("//") ? /\/\/[^/:[]*:(?!\d+[/;?,])/ : /^[^=:]*:(?! )/;
  const open = text.includes("@", start) && user.exec(head);
  return `${hideUsers(open ? head.slice(0, open.index + open[0].length) : head)}***`;
}

export const hasCredentials = (text: string, isMasked: MaskRule): boolean => redact(text, isMasked) !== text;
