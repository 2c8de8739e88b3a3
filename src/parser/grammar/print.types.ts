type Caret<Name extends string, Exponent extends string> = Exponent extends "1"
  ? Name
  : Exponent extends `${string}/${string}`
    ? `${Name}^(${Exponent})`
    : `${Name}^${Exponent}`;

type JoinNames<Side extends string, Power extends string> = Side extends "" ? Power : `${Side}*${Power}`;

/** The text of a product. Mirrors `print`. */
export type Print<
  Product,
  Above extends string = "",
  Below extends string = "",
> = Product extends `,${infer Name}:${infer Exponent},${infer Rest}`
  ? Exponent extends `-${infer Size}`
    ? Print<`,${Rest}`, Above, JoinNames<Below, Caret<Name, Size>>>
    : Print<`,${Rest}`, JoinNames<Above, Caret<Name, Exponent>>, Below>
  : `${Above extends "" ? "1" : Above}${Below extends "" ? "" : Below extends `${string}*${string}` ? `/(${Below})` : `/${Below}`}`;
