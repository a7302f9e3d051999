import { median } from "simple-statistics";
import { knownAddress } from "../accounts.ts";
import type { Contender } from "../contender.ts";
import { type Call, runLoad } from "../load.ts";
import { type Row, spread } from "../report.ts";
import type { Stage } from "../stage.ts";

const ROUNDS = 3;
const ROUND_SECONDS = 3;

type Workload = (contender: Contender, index: number) => Call;

const resetRequests: Workload = (contender, index) =>
  contender.resetRequest(knownAddress(index, contender.accounts));
const sessionChecks: Workload = (contender, index) => contender.sessionCheck(index);

interface Rounds {
  rates: number[];
  p99s: number[];
}

/** Turn about, so that a change in the machine's mood falls on both. The first round only warms them up. */
async function race(workload: Workload, ...pair: [Contender, Contender]): Promise<[Rounds, Rounds]> {
  const results: [Rounds, Rounds] = [
    { rates: [], p99s: [] },
    { rates: [], p99s: [] },
  ];
  for (let round = 0; round <= ROUNDS; round++) {
    for (const side of [0, 1] as const) {
      const load = await runLoad(pair[side].url, (index) => workload(pair[side], index), {
        seconds: ROUND_SECONDS,
      });
      await pair[side].settle();
      if (round === 0) continue;
      results[side].rates.push(load.perSecond);
      results[side].p99s.push(load.p99Ms);
    }
  }
  return results;
}

function compare(
  measure: string,
  ours: number[],
  theirs: number[],
  target: string,
  test: (ratio: number) => boolean,
): Row {
  const ratio = median(ours) / median(theirs);
  return { measure, rekey: spread(ours), other: spread(theirs), ratio, target, met: test(ratio) };
}

export async function measureRates(stage: Stage): Promise<Row[]> {
  const pair = [await stage.rekey(), await stage.betterAuth()] as const;
  const resets = await race(resetRequests, ...pair);
  const checks = await race(sessionChecks, ...pair);
  return [
    compare(
      "Reset requests a second",
      resets[0].rates,
      resets[1].rates,
      "ratio 2.5 or more",
      (ratio) => ratio >= 2.5,
    ),
    compare("Their p99, ms", resets[0].p99s, resets[1].p99s, "no worse", (ratio) => ratio <= 1),
    compare(
      "Session checks a second",
      checks[0].rates,
      checks[1].rates,
      "ratio 4 or more",
      (ratio) => ratio >= 4,
    ),
  ];
}

export async function measureScale(stage: Stage): Promise<Row[]> {
  // Fresh processes on both sides, so that neither is the warmer.
  await stage.restart();
  const pair = [await stage.largeRekey(), await stage.rekey()] as const;
  const rows: Row[] = [];
  for (const [name, workload] of Object.entries({
    "Reset requests": resetRequests,
    "Session checks": sessionChecks,
  })) {
    const [large, small] = await race(workload, ...pair);
    const row = compare(
      `${name} a second, 1,000,000 accounts`,
      large.rates,
      small.rates,
      "ratio 0.8 or more",
      (ratio) => ratio >= 0.8,
    );
    rows.push({ ...row, other: `1,000 accounts: ${row.other}` });
  }
  return rows;
}
