import type { ErrorCode } from "../../units/errors.js";

/** Why a value is refused. `reason` follows the value in a sentence and never quotes it: it may be secret. */
export interface Refusal {
  readonly code: ErrorCode;
  readonly reason: string;
  /** Advice that gives the value away, and is dropped for a secret. */
  readonly hint?: string | undefined;
}

/** A single value, or why there is none. */
export type Verdict =
  | {
      readonly value: unknown;
      /** It was not written in the field's usual form, so any other alternative that loads comes first. */
      readonly loose?: true;
    }
  | Refusal;
