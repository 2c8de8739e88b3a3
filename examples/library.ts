// Books and authors as units: counted, divided, stored and read back.
import { defineUnit, format, type Quantity, quantity } from "measurand";
import * as c from "measurand/config";

interface Book {
  title: string;
  author: string;
}
interface Author {
  name: string;
}

const Book = defineUnit("Book").counts<Book>();
const Author = defineUnit("Author").counts<Author>();

const books: Book[] = [
  { title: "Emma", author: "Jane Austen" },
  { title: "Persuasion", author: "Jane Austen" },
  { title: "Frankenstein", author: "Mary Shelley" },
  { title: "Middlemarch", author: "George Eliot" },
  { title: "Silas Marner", author: "George Eliot" },
];
const authors: Author[] = [...new Set(books.map((book) => book.author))].map((name) => ({ name }));

// With its arguments swapped, a call to this does not compile.
const Pair = c.tuple(c.quantity(Book), c.quantity(Author));
function store(nBooks: Quantity<number, "Book">, nAuthors: Quantity<number, "Author">): string {
  return c.write(Pair, [nBooks, nAuthors], "json");
}

const nBooks = Book.count(books);
const nAuthors = Author.count(authors);
console.log(`Counted ${nBooks} and ${nAuthors}`);

const stored = store(nBooks, nAuthors);
console.log(`Stored as ${stored}`);

const swapped = c.load(
  c.tuple(c.quantity(Author), c.quantity(Book)),
  c.fromText(stored, "json", { name: "pair" }),
);
if (!swapped.ok) console.log(`Read as (Author, Book):\n${c.formatErrors(swapped.errors)}`);

const ratio = nBooks.as("float32").div(nAuthors.as("float32"));
const perBook = quantity(132, "B", "float32").div(nBooks.as("float32"));
// Dividing the other way round gives a unit that does not convert to kBook/s, and does not compile.
const rate = quantity(100, "MB/s", "float32").div(perBook).to("kBook/s");

console.log(`In float32, the ratio is ${ratio}`);
console.log(`1000 authors would give ${Author.of(1000, "float32").mul(ratio)}`);
console.log(`132 bytes make ${perBook}`);
console.log(`100 MB/s carries ${format(rate, { names: "long" })}`);
