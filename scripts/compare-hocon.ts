// Compares the HOCON reader with Typesafe Config on generated documents. It needs a JDK and Debian's
// libtypesafe-config-java, or TYPESAFE_CONFIG_JAR.
//
//   npx tsx scripts/compare-hocon.ts [documents of each kind] [seed]

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { acyclicDocument, tokenSoup } from "../test/config-io/formats/hocon-documents.js";
import { parse, plain } from "../test/config-io/formats/support.js";

const [numRuns = 20_000, seed = 1] = process.argv.slice(2).map(Number);
const env = { T_ENV: "8080" };

// The differences that docs/formats.md lists, by the error of the side that refuses.
const onlyTheyRefuse: Record<string, RegExp> = {
  "its own faults and limitations": /BugOrBroken|current limitations/,
  "objects joined after a key without =": /Expecting (?:end of input|close brace }) or a comma, got '\$?\{/,
  "a list as the root": /LIST rather than object at file root/,
  "it resolves a hidden value, or joins a blank to a list": /UnresolvedSubstitution|Cannot concatenate/,
  "+= right after a key that looks like a number": /Reserved character '\+'|'\+' not followed by =/,
};
const onlyWeRefuse: Record<string, RegExp> = {
  "it drops unquoted text after a list or an object": /cannot be joined/,
  "an include in text that has no file": /an include needs a file/,
};

function askReference(documents: string[]): string[] {
  const jar = process.env.TYPESAFE_CONFIG_JAR ?? "/usr/share/java/typesafe-config.jar";
  const program = fileURLToPath(new URL("compare-hocon.java", import.meta.url));
  return execFileSync("java", ["-cp", jar, program], {
    input: documents.map((text) => `${Buffer.from(text).toString("base64")}\n`).join(""),
    env: { PATH: process.env.PATH, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  }).split("\n");
}

function explain(known: Record<string, RegExp>, error: string): string | undefined {
  const reason = Object.entries(known).find(([, pattern]) => pattern.test(error))?.[0];
  return reason && `known: ${reason}`;
}

/** How the two readings relate, or `undefined` for a difference that nothing explains. */
function verdict(text: string, theirs: string): string | undefined {
  const ours = parse(text, "hocon", { env });
  if (theirs.startsWith("!")) return ours.ok ? explain(onlyTheyRefuse, theirs) : "both refuse";
  if (!ours.ok) {
    if (/(?:true|false|null)-?[\d.]+e\+/.test(text)) return "known: a plus sign in a number after a keyword";
    return explain(onlyWeRefuse, ours.errors[0].message);
  }
  // Through JSON, since Java prints -0 as 0.
  const same = isDeepStrictEqual(JSON.parse(JSON.stringify(plain(ours.value))), JSON.parse(theirs));
  return same ? "same tree" : undefined;
}

const generated = [acyclicDocument, tokenSoup].flatMap((arbitrary) =>
  fc.sample(arbitrary, { seed, numRuns }),
);
const documents = [...new Set(generated)].sort((left, right) => left.length - right.length);
const answers = askReference(documents);
const counts: Record<string, number> = { unexplained: 0 };
documents.forEach((text, index) => {
  const name = verdict(text, answers[index]) ?? "unexplained";
  counts[name] = (counts[name] ?? 0) + 1;
  if (name === "unexplained" && counts[name] <= 20)
    console.log(`${JSON.stringify(text)}\n  reference: ${answers[index]}`);
});
console.table(counts);
process.exitCode = counts.unexplained === 0 ? 0 : 1;
