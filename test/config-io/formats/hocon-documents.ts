// biome-ignore-all lint/suspicious/noTemplateCurlyInString: substitutions are what is tested
import fc from "fast-check";

// Few names, so that definitions meet: they merge, hide and refer to each other.
const names = ["a", "b", "c"];
const anyName = fc.constantFrom(...names);
const pathFrom = (first) =>
  fc.oneof(
    { weight: 2, arbitrary: first },
    fc.tuple(first, anyName).map((keys) => keys.join(".")),
  );
const simple = fc.constantFrom("1", "2.50", "x", "y z", '"q"', '""', "true", "null", "10s");
const joined = (parts, separator) =>
  fc.tuple(parts, separator).map(([items, between]) => items.join(between));
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const gap = fc.constantFrom("", " ");
const lines = (field, maxLength) => joined(fc.array(field, { maxLength }), fc.constantFrom("\n", ", "));

const assign = fc.constantFrom(" = ", ": ", "=");
const assignOrAppend = fc.oneof({ weight: 3, arbitrary: assign }, fc.constant(" += "));
const fieldOf = (path, separator, value) => fc.tuple(path, separator, value).map((parts) => parts.join(""));

function values(depth, targets, separator) {
  const target = fc.oneof(
    { weight: 3, arbitrary: pathFrom(fc.constantFrom("unset", ...targets, ...targets)) },
    fc.constant("T_ENV"),
  );
  const substitution = fc
    .tuple(fc.constantFrom("", "?", "?"), target)
    .map(([mark, path]) => `\${${mark}${path}}`);
  const several = (kind) => joined(few(fc.oneof(kind, substitution), 1), gap);
  if (depth === 0) return fc.oneof(simple, simple, substitution, several(simple));
  const inner = values(depth - 1, targets, separator);
  const object = lines(fieldOf(pathFrom(anyName), separator, inner), 3).map((body) => `{${body}}`);
  const array = few(inner).map((items) => `[${items.join(", ")}]`);
  return fc.oneof(
    simple,
    substitution,
    several(simple),
    object,
    object,
    array,
    several(object),
    several(array),
  );
}

/** Well-formed documents in which anything may refer to anything, so that most have cycles. */
export const tangledDocument = lines(
  fieldOf(pathFrom(anyName), assignOrAppend, values(2, names, assignOrAppend)),
  5,
);

function acyclicFields(keys) {
  const fields = keys.flatMap((key, index) => {
    const value = values(2, keys.slice(0, index), assign);
    const extend = fc.constantFrom(" += ", ` = \${${key}} `, ` = \${?${key}}`);
    return [
      { weight: 3, arbitrary: fieldOf(pathFrom(fc.constant(key)), assign, value) },
      fieldOf(fc.constant(key), extend, value),
    ];
  });
  return lines(fc.oneof(...fields), 6);
}

/**
 * Documents without cycles: a key refers to its own earlier value and to keys before it in the alphabet,
 * wherever those stand. It refers to itself only where its parents are plain objects, because elsewhere
 * Typesafe Config loses the earlier value.
 */
export const acyclicDocument = fc.oneof(
  acyclicFields(names),
  acyclicFields(names.map((name) => `n.m.${name}`)),
);

const token = fc.constantFrom(
  ...'a b include true null 1 0 -1 1.5 1e 1e+2 . .. - + / // # = : += , { } [ ] ( ) " "" """ \\ $ ? * é'.split(
    " ",
  ),
  ...[
    "${",
    "${?",
    "${a}",
    '"a.b"',
    '"\\u0041"',
    '"\\q"',
    " ",
    " ",
    "\n",
    "\n",
    "\t",
    "\u00a0",
    "\ufeff",
    "a=",
    "\nb=",
  ],
);

/** Runs of tokens, mostly malformed, that exercise the syntax. */
export const tokenSoup = fc
  .tuple(
    fc.constantFrom("", "a=", "a=1\nb=", "a=[", "a{"),
    fc.array(token, { maxLength: 6 }),
    fc.constantFrom("", "", "=1", "]", "}"),
  )
  .map(([start, tokens, end]) => start + tokens.join("") + end);
