import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { inScratch, least, root } from "./building.mjs";
import { openService } from "./editor-service.mjs";
import { application, expressions, oneQuantity, requests, spellings } from "./programs.mjs";
import { processorTime, report } from "./timing.mjs";

/** Opens TypeScript 5.9's language service for each name. `BASELINE` names another built checkout to measure too. */
function withEditors(names, work) {
  inScratch((scratch) => {
    const open = (name, checkout) => {
      const folder = join(scratch, name);
      mkdirSync(join(folder, "node_modules"), { recursive: true });
      writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
      symlinkSync(checkout, join(folder, "node_modules", "measurand"), "junction");
      return [name, openService(ts, folder)];
    };
    const { BASELINE } = process.env;
    const baseline = BASELINE ? [open("baseline", BASELINE)] : [];
    work(Object.fromEntries([...names.map((name) => open(name, root)), ...baseline]));
  });
}

/** What a warm editor takes to find a file's errors after each change. */
export function keystrokes() {
  withEditors(["measurand", "safe-units"], (editors) => {
    const keystroke = (title, rounds, program) => {
      const milliseconds = (name) =>
        processorTime(() => {
          const [error] = editors[name].errors(program(name === "safe-units" ? name : "measurand"));
          if (error) throw new Error(`${name}: ${error}`);
        });
      report(`Errors after a keystroke: ${title}`, least(Object.keys(editors), rounds, milliseconds), "ms");
    };
    keystroke("1,000 expressions", 8, expressions);
    keystroke("100 calls", 25, application);
    for (const call of spellings) keystroke(call, 40, (library) => oneQuantity(library, call));
  });
}

/** What a warm editor takes to list the units that may stand at a place. */
export function completions() {
  withEditors(["measurand"], (editors) => {
    for (const [title, program] of Object.entries(requests)) {
      const milliseconds = (name) => processorTime(() => editors[name].completions(program));
      report(`Completions in ${title}`, least(Object.keys(editors), 6, milliseconds), "ms");
    }
  });
}
