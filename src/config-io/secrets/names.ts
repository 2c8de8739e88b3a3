import type { Path } from "../tree/nodes.js";

export type MaskRule = (key: string) => boolean;

/** Secret anywhere in a name. */
const ANYWHERE =
  /passw(?!ordless)|pass_?(?:phrase|code)|secret(?!ar[iy])|token(?!i[sz][ea])|credential|authorization|(?:api|access|account|private|signing|encryption)[-_. ]?key/i;

// The tables below see a name's words in lower case, with a space between them: `DB_PW` is "db pw".

/** Dropped from the end of a name first, as they only tell one secret from another: `DB_PW_PROD`, `APP_KEY_2`. */
const VARIANT =
  /(?: ?\d| (?:prod|production|staging|dev|test|old|new|ro|rw|v|b|base|hex|pem|data|value|hash|header))+$/;

/** Secret at the end of a name, with or without a break: `DBPASS`, `requirepass`, `masterKey`. */
const ENDING = /(?:pass|pwd?|psw|creds|psk|.keys?)$/;

/** Names with such an ending that are no secret. */
const INNOCENT =
  /\b(?:(?:by|com|sur|over|under|low|high|band|multi) ?pass|(?:\d+|public|pub|primary|foreign|unique|sort|order|range|partition|shard|routing|cache|idempotency|lookup|index|group|row|object|ref|kms|label|topology|translation|hot|shortcut|mon|tur|val|don|hoc|whis) ?keys?)$/;

/** Secret as the name of a value, but also the usual name of a group of plain settings: `auth.provider`. */
const VALUE_ONLY =
  /^(?!(?:enable|disable|require|use|skip) ).*\b(?:(?:basic|master)?auth|jwt|bearer|cookie|salt|pepper|pat|hmac|mnemonic)$/;

/** A name that ends so holds an amount, whatever it is an amount of: `accessTokenTtl`, `maxOutputTokens`. */
const AMOUNT =
  /\b(?:ttl|timeout|expiry|expires(?: in)?|expiration|life(?:time|span)|validity|duration|max age|interval|period|window|leeway|size|length|count|limits?|budget|quota|rate|cost|price|capacity|rounds|attempts|retries|threshold|seconds|minutes|hours|days|per (?:sec|second|min|minute|hour|day|month|request))(?: time)?(?: ms| millis| secs?)?$|\b(?:max|min|num|total|input|output|prompt|completion|context|budget)(?: \w+)? ?tokens\b/;

/** A name that ends so says something about a secret, and does not hold it: `tokenBucket`, `passwordFile`. */
const ABOUT =
  /\b(?:bucket|enabled|required|policy|type|algorithm|issuer|audience|endpoint|name|file|dir|(?<!secrets? |credentials? )(?:url|uri)|(?<!secret )path)$/;

/** Only the end of a very long name is split, to keep the time in bounds. */
const spaced = (name: string): string =>
  name
    .slice(-200)
    .replace(/[-_. ]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .toLowerCase()
    .trim()
    .replace(VARIANT, "");

/** What a name hides: the value that it names, or all that is below it too. */
function reachOf(name: string): "value" | "all" | undefined {
  const words = spaced(name);
  if (ANYWHERE.test(name.slice(0, 400))) return AMOUNT.test(words) || ABOUT.test(words) ? undefined : "all";
  if (ENDING.test(words)) return INNOCENT.test(words) ? undefined : "all";
  return VALUE_ONLY.test(words) ? "value" : undefined;
}

/**
 * The default rule for masking: whether a key is named like a password, secret, token, credential or key.
 * `DB_PW` and `masterKey` are. `maxTokens`, `accessTokenTtl` and `publicKey` are not.
 */
export function isSecretName(key: string): boolean {
  return reachOf(key) !== undefined;
}

/** What the names that lead to a position say of it. */
export interface Naming {
  /** The last name, or none for an item of a list. */
  readonly key?: string | undefined;
  /** A single value here, or a list of them, is secret. */
  readonly value?: boolean;
  /** All that is here or below is secret. */
  readonly all?: boolean;
}

/** One step down: to an index, or to a key with its other names. */
export function namingAt(outer: Naming, steps: Path, isMasked: MaskRule): Naming {
  if (outer.all || steps.length === 0) return outer;
  const [key] = steps;
  if (typeof key === "number") return { value: outer.value === true };
  const secret = (steps as readonly string[]).filter((name) => isMasked(name));
  const all = secret.some((name) => isMasked !== isSecretName || reachOf(name) === "all");
  // Alone, `key` says nothing. It takes its sense from its group: `jwt.key`, `cache.key`.
  const isKey = !!outer.key && /^keys?$/i.test(key as string) && isMasked(`${outer.key}.${key}`);
  return { key, all, value: isKey || secret.length > 0 };
}

/** A test of whether the keys that lead to a single value make it secret. It is quickest on paths in a tree's order. */
export function pathRule(isMasked: MaskRule): (keys: Path) => boolean {
  const namings: Naming[] = [{}];
  let last: Path = [];
  return (keys) => {
    let at = 0;
    while (at < keys.length && keys[at] === last[at]) at++;
    for (; at < keys.length; at++)
      namings[at + 1] = namingAt(namings[at] as Naming, keys.slice(at, at + 1), isMasked);
    last = keys;
    return namings[keys.length]?.value === true;
  };
}

/** What a descriptor declares a value to be. */
export interface DeclaredKind {
  readonly kind: string;
  readonly codec?: { readonly type: string };
}

/**
 * Whether a field is no password whatever its name or its group's: a quantity, a number such as `token.ttl`,
 * or a switch or a choice that `isValid`. A program's own rule has the last word.
 */
export function isHarmless(
  declared: DeclaredKind | undefined,
  field: string | undefined,
  isValid: () => boolean,
  isMasked: MaskRule,
): boolean {
  if (!declared || isMasked !== isSecretName) return false;
  const type = declared.codec?.type;
  if (type === "boolean" || type === "choice") return isValid();
  const isNumber = type === "integer" || type === "number";
  return declared.kind === "quantity" || (isNumber && AMOUNT.test(spaced(field ?? "")));
}
