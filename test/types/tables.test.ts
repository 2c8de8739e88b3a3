import { expect, test } from "vitest";
import { tables } from "../../scripts/generate-tables.js";

test("the compiler's tables are those of the catalogue; -u writes them anew", async () => {
  await expect(tables()).toMatchFileSnapshot("../../src/units/tables.types.ts");
});
