import { letters, piecesOf } from "../tree/key-names.js";
import type { Path } from "../tree/nodes.js";
import type { MaskRule } from "./names.js";
import { hasCredentials } from "./redact.js";

// A secret turns into keys where it is pasted over several lines, or its separator is lost.

export const HIDDEN_KEY = "***";

export const STRAY_FIX =
  "it may be part of a secret: keep a value on one line, or continue it as its format says";

/** Hides each long run that changes between letter cases and digits too often to be words. */
function withoutRandom(text: string): string {
  return text.replace(/[a-z\d+/]{16,}/gi, (run) =>
    piecesOf(run.slice(0, 200)).length * 3.2 > Math.min(run.length, 200) ? HIDDEN_KEY : run,
  );
}

/** Whether a name is one of these keys, or has a longer one joined to something else. */
export function holdsKey(name: string, keys: ReadonlySet<string>): boolean {
  const own = letters(name.slice(0, 200));
  return (
    keys.has(own) ||
    [...keys]
      .slice(0, 200)
      .some((key) => key.length > 2 && (key.length > 4 ? own.includes(key) : own.endsWith(key)))
  );
}

/** Whether a key runs on into something that is not words, as `passwordXk7$` does. */
const runsOn = (key: string): boolean =>
  key
    .split(/[-_. [\]]/, 50)
    .some(
      (part) => /[^\p{L}\d]/u.test(part) || piecesOf(part).filter((piece) => piece.length < 3).length > 1,
    );

/** Without its space, `password:hunter2` is all key. The path ends before what may be a secret. */
export function withoutSecret(path: Path, isSecret: MaskRule): Path {
  for (const [at, step] of path.entries()) {
    if (typeof step === "number") continue;
    const text = step.slice(0, 200);
    const name = /^([^:=]+)[:=]./s.exec(text)?.[1];
    if (name !== undefined && isSecret(name)) return [...path.slice(0, at), `${name}:${HIDDEN_KEY}`];
    if (withoutRandom(text) !== text || hasCredentials(text, isSecret) || (isSecret(text) && runsOn(text)))
      return [...path.slice(0, at), HIDDEN_KEY];
  }
  return path;
}

/**
 * The numbers of the lines that carry on a secret: those of a PEM block, and those that follow a secret's
 * line and have no value, or no words for a key.
 */
export function spilledLines(
  text: string,
  secretLines: ReadonlySet<unknown>,
  isMasked: MaskRule,
): Set<unknown> {
  const spilled = new Set<unknown>();
  let [isInBlock, followsSecret] = [false, false];
  for (const [at, line] of text.split("\n").entries()) {
    const isWord = !/[\s=:]/.test(line.trim());
    const isBare = isWord || /^\s*[a-z\d+/]+==?\s*$/i.test(line);
    followsSecret &&= line.trim() !== "";
    followsSecret ||= isWord && isMasked(line);
    // A block that has lost its end stops at the first line that could not be part of it.
    isInBlock &&= isBare || /^\s*(?:-----|Proc-Type|DEK-Info|Version|Comment)/.test(line);
    const opens = line.includes("-----BEGIN ");
    if (
      isInBlock ||
      (followsSecret && (isBare || runsOn(/^[\w#$%&*+/@!?.-]*/.exec(line)?.[0] ?? ""))) ||
      line.startsWith("-----")
    )
      spilled.add(at + 1);
    else followsSecret = secretLines.has(at + 1) || hasCredentials(line, isMasked);
    isInBlock = (isInBlock || opens) && !line.includes("-----END ");
  }
  return spilled;
}
