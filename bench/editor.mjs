import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { inScratch, least, root } from "./building.mjs";
import { openService } from "./editor-service.mjs";
import { application, expressions, oneQuantity, requests, spellings } from "./programs.mjs";
import { report } from "./timing.mjs";

function processorTime(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** TypeScript 5.9's language service, warm. `BASELINE` names another built checkout to measure beside this one. */
export function editing() {
  inScratch((scratch) => {
    const open = (name, checkout) => {
      const folder = join(scratch, name);
      mkdirSync(join(folder, "node_modules"), { recursive: true });
      writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
      symlinkSync(checkout, join(folder, "node_modules", "measurand"), "junction");
      return [name, openService(ts, folder)];
    };
    const { BASELINE } = process.env;
    const editors = Object.fromEntries([
      open("measurand", root),
      open("safe-units", root),
      ...(BASELINE ? [open("baseline", BASELINE)] : []),
    ]);
    const names = Object.keys(editors);

    const keystroke = (title, rounds, program) => {
      const milliseconds = (name) =>
        processorTime(() => {
          const [error] = editors[name].errors(program(name === "safe-units" ? name : "measurand"));
          if (error) throw new Error(`${name}: ${error}`);
        });
      report(`Errors after a keystroke: ${title}`, least(names, rounds, milliseconds), "ms");
    };
    keystroke("1,000 expressions", 8, expressions);
    keystroke("100 calls", 25, application);
    for (const call of spellings) keystroke(call, 40, (library) => oneQuantity(library, call));

    const completing = names.filter((name) => name !== "safe-units");
    for (const [title, program] of Object.entries(requests)) {
      const milliseconds = (name) => processorTime(() => editors[name].completions(program));
      report(`Completions in ${title}`, least(completing, 6, milliseconds), "ms");
    }
  });
}
