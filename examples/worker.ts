// Sends quantities to a worker thread and back. `postMessage` clones them, and `revive` makes them live again.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { defineUnit, point, quantity, quantityArray, rational, revive } from "measurand";

// Each thread has its own table of units. This line runs in both.
const Frame = defineUnit("Frame");

const job = {
  size: quantity(2n ** 60n, "B"),
  rate: Frame.of(30_000, rational).div(quantity(1001, "s", rational)),
  loads: quantityArray([0.5, 1.5], "kW").as("float16"),
  sensors: new Map([["intake", point(20, "degC")]]),
};

function work({ size, rate, loads, sensors }: typeof job) {
  return {
    size: size.to("PiB"),
    frame: rate.pow(-1),
    energy: loads.mul(quantity(2, "h", "float16")),
    intake: sensors.get("intake")?.to("degF"),
  };
}

if (isMainThread) {
  const [answer] = await once(new Worker(new URL(import.meta.url), { workerData: job }), "message");
  console.log(revive<ReturnType<typeof work>>(answer));
} else {
  parentPort?.postMessage(work(revive(workerData)));
}
