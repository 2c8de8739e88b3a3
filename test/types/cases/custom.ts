import { defineUnit, type Point, point, type Quantity, type QuantityOf, quantity } from "measurand";
import { typeOf } from "./expect.js";

interface Book { title: string }
interface Author { name: string }
const Book = defineUnit("Book").counts<Book>();
const Author = defineUnit("Author").counts<Author>();
const Shelf = defineUnit("Shelf", Book.of(40));
const Case = defineUnit("Case", quantity(5, "Shelf"));
const Request = defineUnit("Request", { aliases: ["req"] });
const smoot = defineUnit("smoot", quantity(67, "in"));
const dozen = defineUnit("dozen", quantity(12, "1"), { prefix: true });
const degRe = defineUnit("degRe", quantity(1.25, "K"), { zero: point(0, "degC") });

declare module "measurand" {
  interface CustomUnits {
    Book: typeof Book;
    Author: Author;
    Shelf: typeof Shelf;
    Case: typeof Case;
    Request: typeof Request;
    req: typeof Request;
    smoot: typeof smoot;
    dozen: typeof dozen;
    degRe: typeof degRe;
  }
}
declare function take<Wanted>(value: Wanted): void;

typeOf(quantity(1, "kiloBook/Author")).is<Quantity<number, "kBook/Author">>();
typeOf(quantity("100 kreq/s")).is<Quantity<number, "kRequest/s">>();
typeOf(quantity(1, "dozenBook")).is<Quantity<number, "dozen*Book">>();
Case.of(1).to("Book").to("Shelf").add(quantity(1, "dozenBook"));
quantity(1, "ksmoot").to("Msmoot").to("m");
take<QuantityOf<number, "Book">>(Shelf.of(1));
Shelf.of(1).to("Author"); // error: cannot convert Shelf to Author
smoot.of(1).to("s"); // error: cannot convert smoot to s
quantity(1, "Bok"); // error: unknown unit Bok

// A data type stands for its unit.
declare const [books, authors]: [Quantity<number, Book>, Quantity<number, Author>];
take<Quantity<number, Book>>(Book.of(1));
take<Quantity<number, typeof Book>>(Book.of(1));
take<Quantity<number, "Author">>(authors);
take<Quantity<number, Book>>(Author.of(1)); // error: is not assignable
take<Quantity<number, Book>>(authors); // error: is not assignable
take<Quantity<number, Date>>(books); // error: is not assignable
typeOf(books.div(authors)).is<Quantity<number, "Book/Author">>();
books.add(Shelf.of(1)).to("kBook");
books.add(authors); // error: cannot add Author to Book
books.add(Math.random() ? books : authors); // error: is not assignable

typeOf(point(80, degRe).to("degC").to("degRe")).is<Point<number, "degRe">>();
typeOf(point(80, "degRe").sub(point(0, "K"))).is<Quantity<number, "delta_degRe">>();
quantity(1, "delta_degRe").to("K");
quantity(1, "degRe"); // error: degRe is a scale of points
quantity(1, degRe); // error: degRe is a scale of points
