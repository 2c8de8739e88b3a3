import { attempt } from "../../units/errors.js";
import { encode } from "../encode/encode.js";
import { startEncoding } from "../encode/encoding.js";
import { usedNodes } from "../load/unused.js";
import { read } from "../read/read.js";
import { childSlot, FAILED, keysOf, type Run, rootSlot, type Slot, startRun } from "../read/run.js";
import { type Layer, type Place, placeAt } from "../sources/place.js";
import type { Spec } from "../spec/spec.js";
import { jsonOf, madeText } from "../tree/made.js";
import type { Node } from "../tree/nodes.js";
import { whereIs } from "./original.js";

/** What a spec makes of a part of the text. */
export interface Survey {
  /** The nodes that it reads. Those of JSON in a single value are not the text's. */
  readonly used: readonly Node[];
  /** The code and the place of each fault. */
  readonly faults: readonly string[];
}

/** Reads single values as a load of the text would, to see whether they need to change and how to write them. */
export class Reader {
  readonly #layers: readonly Layer[];
  readonly #marks: object;
  /** The layer of values that are not in the text, so that there is no writing to doubt. */
  readonly #unwritten: Layer;

  constructor(layers: readonly Layer[], isHocon: boolean) {
    this.#layers = layers;
    this.#unwritten = { ...(layers[0] as Layer), doubt: undefined };
    this.#marks = isHocon ? { hocon: true } : {};
  }

  /** What looking around needs. Its faults are of no interest, as the new text is loaded in the end. */
  get run(): Run {
    return startRun(this.#layers);
  }

  at(spec: Spec, slot: Slot): unknown {
    return read(this.run, spec, { ...slot });
  }

  survey(spec: Spec, slot: Slot): Survey {
    const { run } = this;
    read(run, spec, { ...slot });
    return {
      used: [...usedNodes(run)].filter((node): node is Node => !!node && !!whereIs(node).holder),
      faults: run.faults.map((fault) => JSON.stringify([fault.code, keysOf(fault.slot)])),
    };
  }

  /** A node as the value of a key in the text. What draws a warning counts as `FAILED` if it must be `beyondDoubt`. */
  node(spec: Spec, node: Node, beyondDoubt = false, spelling: Place["spelling"] = "nested"): unknown {
    const { run } = this;
    const place = placeAt({ layer: this.#unwritten, spelling, isInline: false }, "", {
      ...node,
      ...this.#marks,
    });
    const value = read(run, spec, childSlot(rootSlot([]), 0, [place]));
    return beyondDoubt && run.doubts.length > 0 ? FAILED : value;
  }

  typed(spec: Spec, text: string): unknown {
    return this.node(spec, madeText(text), false, "dots");
  }
}

/** A text that equal values share, unless the value cannot be written. */
export function likenessOf(spec: Spec, value: unknown): string | undefined {
  if (value === FAILED) return undefined;
  const node = attempt(() => encode(startEncoding({ secrets: "reveal" }), spec, value, []));
  return node.ok ? (node.value ? jsonOf(node.value) : "") : undefined;
}

export function areAlike(spec: Spec, one: unknown, other: unknown): boolean {
  const likeness = likenessOf(spec, one);
  return likeness !== undefined && likeness === likenessOf(spec, other);
}
