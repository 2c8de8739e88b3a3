import { expect, test } from "vitest";
import { useProject } from "../../support/project.js";

const project = useProject();

test("the report of 745,000 values, and its text, fit a 512 MB heap", () => {
  project.write(
    "large.mjs",
    `import * as c from "measurand/config";
    const { report } = c.load(c.array(c.integer()), c.fromText(JSON.stringify([...Array(745_000).keys()]), "json"));
    console.log(report.keys.length, c.formatReport(report).includes("[744999]"));`,
  );
  expect(project.node(["--max-old-space-size=512", "large.mjs"]).stdout).toBe("745000 true\n");
});
