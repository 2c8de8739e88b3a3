// The budget of a Kubernetes manifest: what the containers of its Deployments request.
import { defineUnit, sum } from "measurand";
import * as c from "measurand/config";

const Deployment = defineUnit("Deployment");
const Container = defineUnit("Container");
const CPU = defineUnit("CPU");

// In whole millicores, as Kubernetes counts them, sums are exact.
const mCPU = CPU.of(1).to("mCPU").unit;
const amounts = c
  .object({
    cpu: c.quantity(mCPU).nonNegative().optional(),
    memory: c.quantity("MiB").nonNegative().optional(),
  })
  .optional();
const container = c.object({ resources: c.object({ requests: amounts, limits: amounts }).optional() });
const pod = c.object({ containers: c.array(container), initContainers: c.array(container).optional() });
const deployment = c.object({
  spec: c.object({ replicas: c.integer().min(0).default(1), template: c.object({ spec: pod }) }),
});
const Manifest = c.array(c.tagged("kind", { Deployment: deployment }, { others: "ignore" }));

/** Prints the budget, or what is wrong with the manifest. Init containers are checked, and not counted. */
export function printBudget(path: string, name: string = path): boolean {
  const result = c.load(
    Manifest,
    c.fromFile(path, { name, format: "yaml", documents: "all", dialect: "kubernetes" }),
  );
  if (!result.ok) {
    console.error(c.formatErrors(result.errors));
    return false;
  }
  const deployments = result.value.filter((document) => document !== undefined);
  const running = deployments.flatMap(({ spec }) =>
    spec.template.spec.containers.map(({ resources }) => ({
      replicas: spec.replicas,
      ...resources?.requests,
    })),
  );
  const containers = sum(
    running.map(({ replicas }) => Container.of(replicas)),
    Container,
  );
  const memory = sum(
    running.flatMap(({ replicas, memory }) => memory?.mul(replicas) ?? []),
    "MiB",
  );
  const cpu = sum(
    running.flatMap(({ replicas, cpu }) => cpu?.mul(replicas) ?? []),
    CPU,
  );

  console.log(`Requests in ${name}`);
  console.log(
    `  ${Deployment.count(deployments).value} Deployments\n  ${containers.value} Containers\n  ${memory}\n  ${cpu}`,
  );
  if (containers.value > 0) console.log(`  ${memory.div(containers)}`);
  return true;
}
