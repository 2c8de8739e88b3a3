import ts from "typescript-5";
import { expect, test } from "vitest";
import { openService } from "../../bench/editor-service.mjs";
import { application, expressions, oneQuantity, requests, spellings } from "../../bench/programs.mjs";
import { useProject } from "../support/project.js";

const project = useProject();
const editors = new Map();

/** The instantiations of one keystroke, which unlike its time do not depend on the machine. */
function cost(request, program) {
  const editor = editors.get(project.folder) ?? openService(ts, project.folder);
  editors.set(project.folder, editor);
  return { answers: editor[request](program), instantiations: editor.instantiations() };
}

test.each([
  ...spellings.map((call) => [call, oneQuantity("measurand", call), 1800]),
  ["an argument of type any", oneQuantity("measurand", 'quantity(1, "m").add(1 as any).to(1 as any)'), 5000],
  [
    "a generic sum",
    oneQuantity("measurand", '<U extends string>(a: import("measurand").Quantity<number, U>) => a.add(a)'),
    7000,
  ],
  ["a power", oneQuantity("measurand", 'quantity(1, "m").pow(2)'), 5000],
  ["100 calls", application("measurand"), 36_000],
  ["1,000 expressions", expressions("measurand"), 135_000],
])("checking %s stays within its budget", (_, program, budget) => {
  const { answers, instantiations } = cost("errors", program);
  expect(answers).toEqual([]);
  expect(instantiations).toBeLessThan(budget);
});

test.each(["secnd", "MB/x"])("refusing %s stays within its budget", (text) => {
  const { answers, instantiations } = cost("errors", oneQuantity("measurand", `quantity(1, "${text}")`));
  expect(answers).toEqual([expect.stringContaining("unknown unit")]);
  expect(instantiations).toBeLessThan(12_000);
});

test.each(Object.entries(requests))("completing %s stays within its budget", (call, program) => {
  const { answers, instantiations } = cost("completions", program);
  expect(answers.length).toBeGreaterThan(10);
  // A text with a number is checked first, since its offers are read from its refusal.
  expect(instantiations).toBeLessThan(call.includes(".default(") ? 23_000 : 13_000);
});
