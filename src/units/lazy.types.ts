/**
 * The `result` of `Work`, once `Input` is no longer generic. Until then the compiler sees only `Shape`.
 * Left to itself it explores every branch of a parser to find a constraint, which costs more than all the
 * parsing in a large program.
 */
export type Once<Input, Work, Shape = unknown> = [Input, Work] extends [
  unknown,
  { result: infer Result extends Shape },
]
  ? Result
  : never;
