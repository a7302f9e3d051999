import { domainToASCII } from "node:url";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { asciiDomain } from "./domains.ts";
import { accountEmail, email } from "./fields.ts";
import { emailKey, mailSpelling, spellingKey } from "./mailboxes.ts";

const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 6 });

/** Written in the one way that its owner would, so two that differ as text are two mailboxes. */
const mailbox = fc
  .tuple(
    word("abisz09éßıж漢カ"),
    fc.constantFrom("", ".", "+", "'", "-", "_"),
    word("abs1ü"),
    fc.oneof(word("abisz09üßıσςж漢"), fc.constantFrom("نامه\u200cای", "نامهای", "ශ්\u200dරී", "ශ්රී", "l·l")),
    fc.constantFrom("org", "example", "рф", "co.jp"),
  )
  .map(([first, mark, last, host, top]) => `${first}${mark}${last}@${host}.${top}`);

const fullWidth = (text) =>
  text.replace(/[!-~]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0));
const insert = (text, place, mark) =>
  text.slice(0, place % text.length) + mark + text.slice(place % text.length);

const keyboards = [
  (text) => text.replace(/[^ßıς]/g, (letter) => letter.toUpperCase()),
  (text) => text.normalize("NFD"),
  (text) => text.replaceAll("'", "’"),
  (text) => text.replaceAll("'", "ʼ"),
  (text) => text.replaceAll(".", "。"),
  (text) => text.replaceAll("カ", "ｶ"),
  fullWidth,
];
const wrappers = [
  (text) => text,
  (text) => `mailto:${text}`,
  (text) => `mailto://${text}`,
  (text) => `MAILTO:${encodeURIComponent(text)}?subject=Hello`,
  (text) => `<${text}>`,
  (text) => `"${text}"`,
  (text) => `'${text}'`,
  (text) => `“${text}”`,
  (text) => `「${text}」`,
  (text) => `Kim Lee <${text}>`,
  (text) => `"Lee, Kim (Sales)" <\u202a${text}\u202c>`,
  (text) => `'${text}' <mailto:${text}>`,
  (text) => `Kim Lee [mailto:${text}]`,
];
const invisible = fc.constantFrom("", ..."\u200b\ufeff\u00ad\u2060\u200e\u200f\u061c\ufe0f");
const margin = fc.constantFrom("", ..." \t\n\u00a0\u2009\u3000\u200b\u200d\u202a\u202c\u2066\u2069");

const spellingOf = (address) =>
  fc
    .tuple(
      fc.boolean(),
      fc.subarray(keyboards),
      fc.tuple(fc.nat(), invisible),
      fc.constantFrom(...wrappers),
      fc.tuple(margin, fc.constantFrom("", ".", ",", ";", "。"), margin),
    )
    .map(([punycode, habits, [place, mark], wrap, [before, stop, after]]) => {
      const written = punycode ? address.replace(/(?<=@).*/, domainToASCII) : address;
      const typed = habits.reduce((text, habit) => habit(text), written);
      return before + wrap(insert(typed, place, mark)) + stop + after;
    });
const spelled = mailbox.chain((address) => fc.tuple(fc.constant(address), spellingOf(address)));
const many = { numRuns: 400 };

test("every spelling of a mailbox is accepted, and gives the same key", async () => {
  await fc.assert(
    fc.property(spelled, ([address, spelling]) => {
      const key = address.replace(/(?<=@).*/, domainToASCII);
      expect(emailKey(email.parse(spelling))).toBe(key);
      expect(emailKey(spelling)).toBe(key);
      expect(emailKey(spellingKey(spelling))).toBe(key);
      expect(emailKey(mailSpelling(spelling))).toBe(key);
      expect(mailSpelling(spelling)).not.toMatch(/(?!\p{Join_C})[\p{DI}\s\uff00-\uffef’。<>:]/u);
    }),
    many,
  );
});

test("different mailboxes never share a key, however alike they are", async () => {
  const likenesses = [
    [".", ""],
    [/\+[^@]*/, ""],
    ["é", "e"],
    ["ü", "u"],
    ["ß", "ss"],
    [/ß(?!.*@)/, "ss"],
    ["ı", "i"],
    ["ς", "σ"],
    [/\p{Join_C}/u, ""],
    ["-", "_"],
  ];
  const pair = mailbox.chain((address) => {
    const others = likenesses
      .map(([from, to]) => address.replace(from, to))
      .filter((other) => other !== address);
    return fc.tuple(spellingOf(address), fc.constantFrom(...others).chain(spellingOf));
  });
  await fc.assert(
    fc.property(pair, ([one, other]) => void expect(emailKey(one)).not.toBe(emailKey(other))),
    many,
  );
});

test("the key of a key is that key, whatever the text", async () => {
  const noise = fc.string({
    unit: fc.constantFrom(..."aAßΣςאİﬁ⑴ʼ𝐊\ufe70\ufefb1.@<>\"' %。＠\u0301\u200b\u200d\u3164"),
  });
  const nearly = fc.tuple(noise, noise).map(([name, host]) => `a${name}@b${host}.org`);
  await fc.assert(
    fc.property(
      fc.oneof(
        spelled.map(([, spelling]) => spelling),
        noise,
        nearly,
        fc.string({ unit: "binary" }),
      ),
      (text) => {
        expect(emailKey(emailKey(text))).toBe(emailKey(text));
      },
    ),
    many,
  );
});

test.each([
  ["kim@example.org\u200b", "kim@example.org"],
  ["Ben@Bücher.example", "ben@xn--bcher-kva.example"],
  ["oﬃce@exam\u200dple.org", "office@example.org"],
  ["anne\u2011marie@example.org", "anne-marie@example.org"],
  ["𝐤𝐢𝐦@example.org", "kim@example.org"],
  ["thĳs@example.org", "thijs@example.org"],
  ["\ufecb\ufee0\ufef2@example.org", "علي@example.org"],
  ["a@мʼясо.укр", `a@${domainToASCII("мʼясо.укр")}`],
  ["'kim@example.org", "'kim@example.org"],
  ["a@ΟΔΟΣ.gr", `a@${domainToASCII("οδοσ.gr")}`],
  ["a@0x7f.1", "a@0x7f.1"],
  ["a@１.２", "a@1.2"],
  ["a%41@example.org", "a%41@example.org"],
])("%j is the mailbox %j", (typed, key) => expect(emailKey(email.parse(typed))).toBe(key));

test.each([
  "kim@example.org, ben@example.org",
  "kim@example.org;ben@example.org",
  "kim@example.org ben@example.org",
  "Kim <kim@example.org>, Ben <ben@example.org>",
  "kim@example.org, Ben <ben@example.org>",
  "mailto:kim@example.org,ben@example.org",
  "mailto:kim@example.org?cc=ben@example.org",
  "mailto:kim@example.org%0D%0ABcc:ben@example.org",
  "kim@ex%61mple.org",
  "kim@example.org/path",
  "kim@example.org:25",
  "kim@example.org😀",
  "kim@example.org”",
  "kim@exa\u202emple.org",
  "kim@example",
])("%j is refused", (typed) => {
  expect(accountEmail.safeParse(typed).error.issues).toMatchObject([
    { message: "The email field must be a valid email address." },
  ]);
});

test.each(["aא.org", "xn--a.org", "\u0301a.org", "⑴.org", "-a.org", "a.org-"])(
  "the domain %j can get no mail, but an account that has it can be named",
  (domain) => {
    expect(email.safeParse(`kim@${domain}`).error.issues).toMatchObject([
      { message: "The email field must be a valid email address." },
    ]);
    expect(emailKey(accountEmail.parse(`Kim@${domain}`))).toBe(`kim@${domain}`);
  },
);

test("text far past the limit is refused for its length, and is not normalised", () => {
  const accents = `a${"\u0301\u0316".repeat(30_000)}@example.org`;
  expect(email.safeParse(accents).error.issues).toMatchObject([{ message: expect.stringContaining("254") }]);
  expect([emailKey(accents), spellingKey(accents)]).toEqual([accents, accents]);
});

const asciiPiece = fc.constantFrom(..."aaZZ079..--_+", "xn--", "xn--4ca", "0x1f", "\n");
const asciiText = fc.string({ unit: asciiPiece, minLength: 1, maxLength: 5 });

test("an address in ASCII reads the same bare as behind an invisible mark", async () => {
  const read = (text) => [email.safeParse(text).data, emailKey(text), spellingKey(text)];
  await fc.assert(
    fc.property(asciiText, asciiText, fc.constantFrom("", ".org", ".7"), (name, host, top) => {
      const text = `${name}@${host}${top}`;
      const [bare, marked] = [read(text), read(`\u200b${text}`)];
      expect(bare[0]).toBe(marked[0]);
      if (bare[0]) expect(bare).toEqual(marked);
    }),
    { numRuns: 3000 },
  );
});

test("a domain in ASCII is judged as it is beside a label that needs IDNA", async () => {
  await fc.assert(
    fc.property(asciiText, (domain) => {
      expect(asciiDomain(domain)).toBe(asciiDomain(`ü.${domain}`)?.slice("xn--tda.".length));
    }),
    { numRuns: 3000 },
  );
});
