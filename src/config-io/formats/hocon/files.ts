import { quote } from "../../../units/errors.js";
import { limits } from "../../tree/limits.js";
import type { TextDocument } from "../../tree/text-document.js";
import { decode } from "../decode.js";
import { readJson } from "../json/read.js";
import type { Includes } from "../options.js";
import type { Parsing } from "../parsing.js";
import { readProperties } from "../properties/read.js";
import { fromJson, fromProperties } from "./from-tree.js";
import type { IncludeStatement } from "./include-statement.js";
import { type KeyPath, Parser } from "./parser.js";
import { screenHocon } from "./screen.js";
import type { ObjectSyntax, Syntax } from "./syntax.js";

/** In the order of merging: the last one wins. */
const impliedExtensions = [".properties", ".json", ".conf"];
const includable = /\.(?:conf|hocon|jsonc?|properties)$/i;
/** Files that are surely no HOCON. Any other name is read as that. */
const foreign = /\.(?:ya?ml|toml|env)$|\.env\.(?![^\\/]*[\\/])/i;
const url = /^(?:[a-z][a-z\d+.-]+:\/\/|(?:https?|ftp|file|jar):)/i;

/** Parses a document with the files that it includes. They are only ever read as data. */
export class Files {
  private readonly parsing: Parsing;
  private readonly includes: Includes | undefined;
  private readonly open: string[] = [];

  constructor(parsing: Parsing, includes: Includes | undefined) {
    this.parsing = parsing;
    this.includes = includes;
  }

  parse(document: TextDocument, at: KeyPath, file: string = document.source): Syntax {
    screenHocon(document, this.parsing);
    this.open.push(file);
    const root = new Parser(
      document,
      this.parsing,
      (statement, path) => this.include(statement, path),
      at,
    ).root();
    this.open.pop();
    return root;
  }

  private include(statement: IncludeStatement, at: KeyPath): ObjectSyntax[] {
    const { name, kind, required } = statement;
    if (kind !== "file" || url.test(name)) {
      this.parsing.report(
        "invalid",
        "URLs and the class path are never included; include a file by its path",
        statement,
      );
      return [];
    }
    this.parsing.spend("includes", 1, statement);
    const complete = includable.test(name);
    const names = complete ? [name] : impliedExtensions.map((extension) => name + extension);
    const objects = names.flatMap((candidate) => this.load(candidate, statement, at) ?? []);
    // A file that is there under the very name that was given must not be passed over in silence.
    const asNamed = objects.length === 0 && !complete ? this.load(name, statement, at) : undefined;
    if (asNamed) return [asNamed];
    if (required && objects.length === 0) {
      this.parsing.report(
        "missing",
        `the required file ${quote(name)} is not there; its path starts at the including file`,
        statement,
      );
    }
    return objects;
  }

  private load(name: string, statement: IncludeStatement, at: KeyPath): ObjectSyntax | undefined {
    const parsing: Parsing = this.parsing;
    const file = this.read(name, statement);
    if (!file) return undefined;
    const { source, bytes } = file;
    if (this.open.includes(source)) {
      parsing.stop(
        "limit",
        `${quote(name)} includes itself, and so nests without end; remove this include`,
        statement,
      );
    }
    if (this.open.length > limits.includeDepth) parsing.exceed("includeDepth", statement);

    if (foreign.test(name) && !includable.test(name)) {
      parsing.stop(
        "invalid",
        "only HOCON, JSON and .properties files can be included; make this file a source of its own",
        statement,
      );
    }
    const isProperties = /\.properties$/i.test(name);
    const text = decode(bytes, { source, orLatin1: isProperties, encoding: this.includes?.encoding });
    if (!text.ok) {
      const [{ code, message, origin = { source } }] = text.errors;
      parsing.stop(code, message, { document: { locate: () => origin }, position: 0 });
    }
    const document = parsing.open(source, text.value);
    if (isProperties) return fromProperties(readProperties(document, parsing), parsing);
    const root = /\.jsonc?$/i.test(name)
      ? fromJson(readJson(document, parsing), parsing)
      : this.parse(document, at);
    if (root.kind === "object") return root;
    return parsing.stop(
      "invalid",
      `${quote(name)} must hold an object to be included; put its value under a key`,
      statement,
    );
  }

  private read(name: string, statement: IncludeStatement): { source: string; bytes: Uint8Array } | undefined {
    if (!this.includes) {
      this.parsing.stop(
        "invalid",
        "an include needs a file to start from; read this document with fromFile",
        statement,
      );
    }
    try {
      const source = this.includes.resolve(name, this.open.at(-1) ?? "");
      const bytes = this.includes.read(source);
      return bytes && { source, bytes };
    } catch {
      return this.parsing.stop(
        "invalid",
        `${quote(name)} cannot be read; check that it is a file, and its permissions`,
        statement,
      );
    }
  }
}
