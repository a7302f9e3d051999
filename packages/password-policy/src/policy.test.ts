import * as fc from "fast-check";
import { expect, test } from "vitest";
import { judgePassword } from "./index.ts";

const judge = (password, minLength = 15) =>
  judgePassword({
    password,
    minLength,
    email: "annabel.quist@example.org",
    knownWords: ["Annabel Quist", "Rekey"],
  });

test.each([
  ["😀".repeat(14), "too_short"],
  ["e\u0301".repeat(14), "too_short"],
  ["manchesterunited", "common"],
  ["thisismypassword", "common"],
  ["aaaaaaaaaaaaaaaaaaaa", "repeat"],
  ["x1".repeat(128), "repeat"],
  ["qwertyuiopasdfghjkl", "keyboard"],
  ["abcdefghijklmnopqrstuvwxyz", "keyboard"],
  ["Annabel.Quist@example.org", "own_address"],
  ["annabel.quist@example.org2024!", "own_address"],
  ["annabelquist1234", "personal"],
])("%s is refused as %s", (password, weakness) => {
  expect(judge(password)).toMatchObject({ accepted: false, weakness });
});

test.each([
  "violet kettle march",
  "alllowercasebutquiteodd",
  "пять рыжих лис спят",
  `${"a".repeat(100)} walrus ledger quince 71`,
])("%s is accepted: there are no composition rules", (password) =>
  expect(judge(password).accepted).toBe(true),
);

test("a lower minimum admits a short random password, and still no common one", () => {
  expect([judge("k7#Vq2!x", 8).accepted, judge("password1", 8).accepted]).toEqual([true, false]);
});

test("a short piece repeated to any length is refused", async () => {
  await fc.assert(
    fc.property(
      fc.string({ unit: "grapheme-ascii", minLength: 1, maxLength: 5 }),
      fc.integer({ min: 15, max: 50 }),
      (piece, count) => {
        expect(judge(piece.repeat(count)).accepted).toBe(false);
      },
    ),
    { numRuns: 25 },
  );
});

test("both Unicode forms of a password get one verdict", async () => {
  await fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(..."éüñaz한 1"), minLength: 10, maxLength: 24 }),
      (password) => {
        expect(judge(password.normalize("NFD"))).toEqual(judge(password));
      },
    ),
  );
});
