import { defineUnit, type Float32, type Quantity, quantity } from "measurand";
import { typeOf } from "./expect.js";

interface Book { title: string; author: string }
interface Author { name: string }
const Book = defineUnit("Book").counts<Book>();
const Author = defineUnit("Author").counts<Author>();
declare const books: Book[];
declare const authors: Author[];

const nBooks = Book.count(books);
const nAuthors = Author.count(authors);
typeOf(nBooks).is<Quantity<number, "Book">>();
Book.count(authors); // error: Author[]
Book.count(new Set(books));
Book.count(new Map<string, Book>());
Book.count(new Map<string, Author>()); // error: Map<string, Author>
Book.count(books.values());
defineUnit("Sample").count(new Float32Array(3));
typeOf(Book.count(books, "bigint")).is<Quantity<bigint, "Book">>();

declare function shelve(books: Quantity<number, "Book">, authors: Quantity<number, "Author">): void;
shelve(nBooks, nAuthors);
shelve(nAuthors, nBooks); // error: 'Quantity<number, "Author">' is not assignable to parameter of type 'Quantity<number, "Book">'
nBooks.add(nAuthors); // error: cannot add Author to Book

const ratio = nBooks.div(nAuthors);
typeOf(ratio).is<Quantity<number, "Book/Author">>();
typeOf(Author.of(1000).mul(ratio)).is<Quantity<number, "Book">>();
typeOf(ratio.as("float32")).is<Quantity<Float32, "Book/Author">>();

const perBook = quantity(132, "B").div(nBooks);
typeOf(quantity("100 MB/s").div(perBook).to("kBook/s")).is<Quantity<number, "kBook/s">>();
perBook.div(quantity("100 MB/s")).to("kBook/s"); // error: cannot convert B*s/(Book*MB) to kBook/s

// A domain unit is known to its own operand, with any prefix, and to nothing else.
typeOf(nBooks.to("kiloBook")).is<Quantity<number, "kBook">>();
nBooks.to("kBook").to("MBook").to("Book").to(Book);
nBooks.to("kBok"); // error: unknown unit kBok
nBooks.to(Author); // error: cannot convert Book to Author
quantity(5, "Book"); // error: unknown unit Book
typeOf(quantity(5, Book.per("s"))).is<Quantity<number, "Book/s">>();
typeOf(Book.times(Author).pow(2).of(1n)).is<Quantity<bigint, "Book^2*Author^2">>();

// Names that look like a prefix and a name stay apart.
const [GPU, TPU, CPU] = [defineUnit("GPU"), defineUnit("TPU"), defineUnit("CPU")];
GPU.of(1).add(TPU.of(1)); // error: cannot add TPU to GPU
GPU.of(1).to("TPU"); // error: unknown unit TPU
GPU.of(1).to("kGPU").to("GPU");
CPU.of(1).to("mCPU").add(CPU.of(1).to("MCPU").to("CPU"));
defineUnit("Page").of(1).add(defineUnit("Mage").of(1)); // error: cannot add Mage to Page
const request = defineUnit("request");
request.of(1).to("krequest").add(request.of(1)).to("request");
defineUnit("km"); // error: cannot define km, as it already reads as a built-in unit
