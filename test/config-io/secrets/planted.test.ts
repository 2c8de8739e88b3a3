import fc from "fast-check";
import * as c from "measurand/config";
import { expect, test } from "vitest";
import { Excerpts } from "../../../src/cli/excerpt.js";
import { formats } from "../../../src/config-io/formats/format.js";
import { env } from "../support.js";
import { shown } from "./outputs.js";

// No message or key has a run of these, so any run that is found came from the secret.
const [LETTERS, MARKS, RUN] = ["QXZJqzjk6789", "@:/?#&=;,$%!*+-_.\\ '\"{}[]", 4];

const unit = (characters) => fc.constantFrom(...characters);
const piece = fc.string({ unit: unit(LETTERS), minLength: RUN, maxLength: 9 }).map((text) => `Q${text}z7`);
const secret = fc
  .tuple(piece, fc.array(fc.tuple(unit(MARKS), piece), { maxLength: 2 }))
  .map((parts) => parts.flat(2).join(""));

function expectNoRun(planted, output) {
  const runs = [...planted]
    .map((_, at) => planted.slice(at, at + RUN))
    .filter((run) => /^[a-z\d]{4}$/i.test(run));
  // A fingerprint's digits may match a run by chance.
  const leaked = output
    .replace(/sha256:[\da-f]{8}/g, "")
    .split("\n")
    .find((line) => runs.some((run) => line.includes(run)));
  expect(leaked).toBeUndefined();
}

/** One slip of the hand: a character lost, or one too many. */
const slip = fc.tuple(fc.nat(999), fc.oneof(fc.constant(""), unit(`\n\n\n\t${MARKS}`)));
function broken(text, [share, character]) {
  const at = Math.floor((share / 1000) * text.length);
  return text.slice(0, at) + character + text.slice(character ? at : at + 1);
}

const fields = [c.string(), c.integer(), c.quantity("s"), c.url(), c.array(c.port()), c.unknown()];
const configOf = (name, field) =>
  c.object({ host: c.string(), db: c.object({ port: c.port(), [name]: field, wait: c.quantity("s") }) });

test.each(formats)("a marked secret in a broken %s file is in no output", (format) => {
  const names = fc.constantFrom("password", "pincode");
  fc.assert(
    fc.property(
      secret,
      names,
      fc.constantFrom(...fields),
      slip,
      fc.boolean(),
      (planted, name, field, at, isRaw) => {
        const value = { host: "h", db: { port: 1, [name]: isRaw ? "RAW" : planted, wait: "1 s" } };
        const plain = c.object({
          host: c.string(),
          db: c.object({ port: c.port(), [name]: c.string(), wait: c.string() }),
        });
        const whole = c.write(plain, value, format).replace(/"?RAW"?/, () => planted);
        const text = broken(whole, at);
        // The rest of a secret, on a line of its own and with a separator in it, is like any other key.
        fc.pre(!(at[1] === "\n" && /[=: ]/.test(planted)));
        const Config = configOf(name, field.secret());
        const source = c.fromText(text, format);
        const { errors = [], report } = c.load(Config, source, { strict: true });
        const excerpts = new Excerpts(Config, report, { textOf: () => text });
        const lines = errors.flatMap((error) => excerpts.of(error));
        expectNoRun(planted, [shown(Config, source, { strict: true }), ...lines].join("\n"));
      },
    ),
  );
});

const strings = [
  (password) => `postgres://user:${password}@host:5432/db`,
  (password) => `postgres://host:5432/db?user=u&password=${password}&ssl=true`,
  (password) => `jdbc:sqlserver://host:1433;user=u;password=${password};encrypt=true`,
  (password) => `Server=tcp:host,1433;User Id=u;Password=${password};`,
  (password) => `host=h port=5432 password=${password} dbname=db`,
  (password) => `https://host/api?key=${password}`,
  (password) => `Bearer ${password}`,
  (password) => `tool --password ${password} --verbose`,
];

test("a password in a connection string is in no output, whatever it holds and however the rest is broken", () => {
  const around = fc.tuple(fc.constantFrom(...strings), secret, slip);
  fc.assert(
    fc.property(around, fc.constantFrom(...fields), fc.boolean(), ([write, planted, at], field, isMarked) => {
      // A string that is not marked is known by its form, so there only the password itself is broken.
      const text = isMarked ? broken(write(planted), at) : write(broken(planted, at));
      const Config = c.object({ db: isMarked ? field.secret() : field });
      for (const source of [env({ APP_DB: text }), c.fromObject({ db: text })])
        expectNoRun(planted, shown(Config, source, { strict: true }));
    }),
  );
});
