// The minifier of webpack 5.114.1 writes a function that is called once in the place of its call, if its body
// comes to one expression, and loses parts of the arguments: `f(g())` becomes `F()`, and `f({ a: g() })` `F({ a: })`.
// A statement that does nothing keeps it from that, and every minifier drops the statement.
import ts from "typescript-5";

const isNamed = (node) =>
  ts.isFunctionDeclaration(node) || (ts.isFunctionLike(node) && ts.isVariableDeclaration(node.parent));

/** A module's text with `void 0;` first in each named function that has parameters. */
export function padded(text) {
  const additions = [];
  const visit = (node) => {
    const body = isNamed(node) && node.parameters.length > 0 ? node.body : undefined;
    if (body && ts.isBlock(body)) additions.push([body.getStart() + 1, " void 0;"]);
    // From the arrow on, as a comment that marks a call as pure belongs to the call.
    else if (body) additions.push([node.equalsGreaterThanToken.end, " { void 0; return ("]);
    ts.forEachChild(node, visit);
    if (body && !ts.isBlock(body)) additions.push([body.end, "); }"]);
  };
  visit(ts.createSourceFile("module.js", text, ts.ScriptTarget.Latest, true));
  const pieces = additions.map(([at, added], index) => added + text.slice(at, additions[index + 1]?.[0]));
  return text.slice(0, additions[0]?.[0]) + pieces.join("");
}
