import { defineUnit, format, quantity } from "measurand";
import * as c from "measurand/config";
import { expect, test } from "vitest";

const Book = defineUnit("Book");
const Author = defineUnit("Author");
const books = Book.count(["a", "b", "c", "d", "e"]);
const authors = Author.count(new Set(["x", "y", "z"]));

test("counts print with their units", () => {
  expect([`${books}`, `${authors}`]).toEqual(["5 Book", "3 Author"]);
  expect(JSON.stringify(books)).toBe('{"unit":"Book","value":5}');
});

test("the pair is stored with its units, and refused when read the other way round", () => {
  const Pair = c.tuple(c.quantity(Book), c.quantity(Author));
  const text = c.write(Pair, [books, authors], "json");
  expect(text).toBe('[{"unit":"Book","value":5},{"unit":"Author","value":3}]');
  expect(c.loadOrThrow(Pair, c.fromText(text, "json"))).toEqual([books, authors]);
  const swapped = c.load(c.tuple(c.quantity(Author), c.quantity(Book)), c.fromText(text, "json"));
  expect(swapped.errors.map(({ code, path }) => [code, path])).toEqual([
    ["unit-mismatch", [0]],
    ["unit-mismatch", [1]],
  ]);
});

test("rates in float32", () => {
  const ratio = books.as("float32").div(authors.as("float32"));
  const perBook = quantity(132, "B", "float32").div(books.as("float32"));
  const bandwidth = quantity(100, "MB/s", "float32");
  expect(`${ratio}`).toBe("1.6666666 Book/Author");
  expect(`${Author.of(1000, "float32").mul(ratio)}`).toBe("1666.6666 Book");
  expect(`${perBook}`).toBe("26.4 B/Book");
  expect(format(bandwidth.div(perBook).to("kBook/s"), { names: "long" })).toBe("3787.8787 kiloBook/second");
  expect(() => perBook.div(bandwidth).to("kBook/s")).toThrow("cannot convert B*s/(Book*MB) to kBook/s");
});

test("the rate in doubles", () => {
  const rate = quantity("100 MB/s").div(quantity(132, "B").div(books)).to("kBook/s");
  expect(format(rate, { names: "long" })).toBe("3787.878787878788 kiloBook/second");
});
