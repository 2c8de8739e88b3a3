import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dialects, rulesOf } from "../../src/parser/lenient/dialects.js";

const code = (text) => `\`${text}\``;

function row(dialect) {
  const rules = rulesOf(dialect);
  const suffixes = rules.flatMap(({ units = {}, caseSensitive }) => {
    const groups = new Map();
    for (const [suffix, meaning] of Object.entries(units)) {
      if (suffix === meaning && caseSensitive !== false) continue;
      // The sizes of one family are shown together.
      const group = /^[A-Z]iB/.test(meaning)
        ? `powers of 1024 B${meaning.slice(3)}`
        : /^.B$/.test(meaning)
          ? "powers of 1000 B"
          : /^1e/.test(meaning)
            ? "powers of 1000"
            : /bi$/.test(meaning)
              ? "powers of 1024"
              : meaning;
      groups.set(group, [...(groups.get(group) ?? []), suffix]);
    }
    const text = [...groups].map(([meaning, each]) => `${code(each.join(" "))}: ${meaning}`).join("; ");
    return text ? [(caseSensitive === false ? "In any case, " : "") + text] : [];
  });
  const bare = rules.flatMap(({ bare = [] }) =>
    bare.map((unit) => (unit === "1" ? "B, or your own unit" : unit)),
  );
  return `| ${code(dialect)} | ${suffixes.join("<br>")} | ${bare.join(", ") || "Refused"} |\n`;
}

test("the table of dialects follows from their rules", () => {
  const page = readFileSync(new URL("../../docs/dialects.md", import.meta.url), "utf8");
  const head = "| Dialect | Suffixes | A bare number |\n|---|---|---|\n";
  const [before, after] = page.split(/^\| Dialect \| Suffixes .*\n(?:\|.*\n)*/m);
  return expect(before + head + dialects.map(row).join("") + after).toMatchFileSnapshot(
    "../../docs/dialects.md",
  );
});
