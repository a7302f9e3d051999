import { shuffle } from "simple-statistics";
import { knownAddress, SMALL, unknownAddress } from "../accounts.ts";
import type { Contender } from "../contender.ts";
import { type Call, connect, timeCall } from "../load.ts";
import { figure, type Row } from "../report.ts";
import type { Stage } from "../stage.ts";

/** The chance that a known address is answered more slowly than an unknown one. 0.5 tells an attacker nothing. */
function areaUnderCurve(known: number[], unknown: number[]): number {
  let wins = 0;
  for (const a of known) for (const b of unknown) wins += (Math.sign(a - b) + 1) / 2;
  return wins / (known.length * unknown.length);
}

/** One request at a time, in random order. */
async function tellApart(contender: Contender, count: number, ask: (email: string) => Call): Promise<number> {
  const client = connect(contender.url);
  const known: number[] = [];
  const unknown: number[] = [];
  for (const isKnown of shuffle(Array.from({ length: count }, (_, index) => index % 2 === 0))) {
    const times = isKnown ? known : unknown;
    const ms = await timeCall(
      client,
      ask(isKnown ? knownAddress(times.length, SMALL) : unknownAddress(times.length % SMALL)),
    );
    if (ms === undefined)
      throw new Error(`A wrong reply from ${contender.url} would itself tell the addresses apart.`);
    times.push(ms);
  }
  await client.close();
  await contender.settle();
  return areaUnderCurve(known, unknown);
}

function row(what: string, auc: number, tolerance: number, other?: number): Row {
  return {
    measure: `Known or unknown by timing, AUC: ${what}`,
    rekey: figure(auc, 3),
    other: other === undefined ? undefined : figure(other, 3),
    target: `within ${tolerance} of 0.5`,
    met: Math.abs(auc - 0.5) <= tolerance,
  };
}

export async function measureTiming(stage: Stage): Promise<Row[]> {
  const [rekey, rival] = [await stage.rekey(), await stage.betterAuth()];
  const wrongPassword = (email: string): Call => ({
    ...rekey.signIn(email),
    body: { email, password: "not the password" },
    status: 401,
    expect: "do not match",
  });
  return [
    row(
      "reset",
      await tellApart(rekey, 3000, rekey.resetRequest),
      0.05,
      await tellApart(rival, 3000, rival.resetRequest),
    ),
    row("sign-up", await tellApart(rekey, 3000, rekey.signupRequest), 0.05),
    row("sign-in", await tellApart(rekey, 300, wrongPassword), 0.1),
  ];
}
