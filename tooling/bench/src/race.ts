import { median } from "simple-statistics";
import { type Call, type Load, runLoad } from "./load.ts";
import { type Row, spread } from "./report.ts";

const ROUNDS = 3;
const ROUND_SECONDS = 3;

/** One runner in a race. */
export interface Lane {
  url: string;
  call: (index: number) => Call;
  settle: () => Promise<void>;
}

interface Rounds {
  rates: number[];
  p99s: number[];
}

async function runRound({ url, call, settle }: Lane): Promise<Load> {
  const load = await runLoad(url, call, { seconds: ROUND_SECONDS });
  await settle();
  return load;
}

/** A round for each that is not counted. */
export async function warmUp(...lanes: Lane[]): Promise<void> {
  for (const lane of lanes) await runRound(lane);
}

/** After a warm-up, turn about, so that a change in the machine's mood falls on all. */
export async function race<Lanes extends Lane[]>(...lanes: Lanes): Promise<{ [N in keyof Lanes]: Rounds }> {
  await warmUp(...lanes);
  const runs = lanes.map((lane) => ({ ...lane, rates: [] as number[], p99s: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) {
      const { perSecond, p99Ms } = await runRound(run);
      run.rates.push(perSecond);
      run.p99s.push(p99Ms);
    }
  }
  return runs as { [N in keyof Lanes]: Rounds };
}

export function compare(
  measure: string,
  ours: number[],
  theirs: number[],
  target: string,
  test: (ratio: number) => boolean,
): Row {
  const ratio = median(ours) / median(theirs);
  return { measure, rekey: spread(ours), other: spread(theirs), ratio, target, met: test(ratio) };
}

export function compareRates(measure: string, ours: Rounds, theirs: Rounds, least: number): Row {
  return compare(measure, ours.rates, theirs.rates, `ratio ${least} or more`, (ratio) => ratio >= least);
}
