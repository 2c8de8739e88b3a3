import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "../../../src/config-io/tree/text-document.js";

test("positions are located rightly in any order", () => {
  const texts = fc.string({
    unit: fc.constantFrom("a", "\n", "b".repeat(31), "\r\n", "\r"),
    maxLength: 30,
    size: "max",
  });
  fc.assert(
    fc.property(texts, fc.array(fc.nat()), (written, places) => {
      const document = new TextDocument("app", written);
      for (const place of places) {
        const position = place % (document.text.length + 1);
        const lines = document.text.slice(0, position).split("\n");
        expect(document.locate(position)).toEqual({
          source: "app",
          line: lines.length,
          column: lines.at(-1).length + 1,
        });
      }
    }),
  );
});

test.each(["\r\n", "\r\r\n", "a\r\n\n"])("a long run of %j keeps its number of lines", (unit) => {
  for (const start of ["", "a", "ab"]) {
    const written = start + unit.repeat(20_000);
    expect(new TextDocument("app", written).text === written.replace(/\r\n?/g, "\n")).toBe(true);
  }
});
