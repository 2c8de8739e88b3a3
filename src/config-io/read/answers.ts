import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Path } from "../tree/nodes.js";
import { isThenable } from "../tree/plain-data.js";

type Answer = StandardSchemaV1.Result<unknown>;

/**
 * Reading is synchronous. A load that can wait reads again each time that the asynchronous schemas have
 * answered, and finds their answers here, so that none is asked the same thing twice.
 */
export class Answers {
  readonly #known = new Map<StandardSchemaV1, Map<string, (() => Answer) | undefined>>();
  /** What the last reading could not wait for. */
  readonly pending: PromiseLike<unknown>[] = [];
  /** How often it has had no answer to give. */
  unanswered = 0;

  /** The schema's answer for the value at a path, or nothing if that is yet to come. */
  ask(schema: StandardSchemaV1, path: Path, input: unknown): Answer | undefined {
    const known = this.#known.get(schema) ?? new Map<string, (() => Answer) | undefined>();
    this.#known.set(schema, known);
    const id = JSON.stringify([path, input], function (this: Record<string, unknown>, key, part: unknown) {
      // A date, its text and a bigint of the same digits are different questions.
      return Object(part) === part ? part : `${typeof this[key]} ${part}`;
    });
    if (!known.has(id)) this.#put(schema, input, (give) => known.set(id, give));
    const give = known.get(id);
    if (!give) this.unanswered++;
    return give?.();
  }

  #put(schema: StandardSchemaV1, input: unknown, keep: (give: (() => Answer) | undefined) => void): void {
    const answer = schema["~standard"].validate(input);
    keep(isThenable(answer) ? undefined : () => answer);
    if (!isThenable(answer)) return;
    const rethrow = (error: unknown) => (): never => {
      throw error;
    };
    this.pending.push(answer.then((result) => () => result, rethrow).then(keep));
  }
}
