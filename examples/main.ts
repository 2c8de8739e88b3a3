// `npm start` shows the story and a configuration. `npm start -- FILE` prints a Kubernetes manifest's budget.
import { resolve } from "node:path";
import * as c from "measurand/config";
import { printBudget } from "./kubernetes.js";
import Service from "./schema.js";

const manifests = process.argv.slice(2);

// npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
for (const path of manifests)
  if (!printBudget(resolve(process.env.INIT_CWD ?? ".", path), path)) process.exitCode = 1;

if (manifests.length === 0) {
  console.log("== Books and authors ==");
  await import("./library.js");

  for (const name of ["service.yaml", "mistakes.yaml"]) {
    const result = c.load(Service, c.fromFile(new URL(`config/${name}`, import.meta.url), { name }));
    console.log(`\n== ${name} is ${result.ok ? "loaded" : "refused"} ==`);
    console.log(result.ok ? result.value : c.formatErrors(result.errors));
  }
}
