// Each sentence is written once, and serves the compiler and the runtime.

export type Verb = "add" | "subtract" | "compare" | "convert";

type Sentences<Left extends string, Right extends string> = {
  add: `cannot add ${Right} to ${Left}`;
  subtract: `cannot subtract ${Right} from ${Left}`;
  compare: `cannot compare ${Left} with ${Right}`;
  convert: `cannot convert ${Left} to ${Right}`;
};

export type Cannot<Action extends Verb, Left extends string, Right extends string> = Sentences<
  Left,
  Right
>[Action];

export function cannot(verb: Verb, left: string, right: string): string {
  const sentences: Sentences<string, string> = {
    add: `cannot add ${right} to ${left}`,
    subtract: `cannot subtract ${right} from ${left}`,
    compare: `cannot compare ${left} with ${right}`,
    convert: `cannot convert ${left} to ${right}`,
  };
  return sentences[verb];
}

export const badPower = "a power is a whole number, or a fraction in quotes such as '1/2'";
