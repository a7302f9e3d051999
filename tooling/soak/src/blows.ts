import { setTimeout as sleep } from "node:timers/promises";
import { type Dice, diceFor } from "./chance.ts";
import type { Role, Running, Stage } from "./stage.ts";

const RESETS_PER_BLOW = 550;

type Victim = Role | "postgres";

/** The victims of one blow die within half a second of each other. */
const BLOWS: Victim[][] = [
  ["api"],
  ["worker"],
  ["postgres"],
  ["api", "worker"],
  ["worker", "worker"],
  ["postgres", "worker", "api"],
];

/** Most outages are short. Some outlast a worker's patience with its jobs, and the silence that marks one as dead. */
const OUTAGES_MS = [0, 0, 500, 2000, 7000, 12_000];

/** Mail that a worker has in hand, and for which the database holds no reply yet. */
const IN_HAND = `
  select mails.id from graphile_worker._private_jobs job
  join mails on mails.id = (payload->>'mailId')::uuid and turn = (payload->>'turn')::int
  where locked_at is not null`;

/** Jobs that were taken before $1, by a worker that has shown signs of life since. */
const SAT_ON = `
  select job.id from graphile_worker._private_jobs job join workers on workers.id = locked_by
  where locked_at < $1 and seen_at > $1`;
/** Two of a worker's heartbeats. */
const HEARD_FROM_MS = 4000;
const RECOVERY_MS = 45_000;

export interface Kill {
  victim: Victim;
  name: string;
  /** When it was seen to be dead. */
  atMs: number;
  /** For a worker: the ids of the mails that `IN_HAND` found after its death. */
  inHand?: string[];
  /** For PostgreSQL: how many jobs the surviving workers never went on with. */
  stalledJobs?: number;
  /** For PostgreSQL: the names of the surviving APIs that did not get ready again. */
  unreadyApis?: string[];
}

/** The next blow waits for this, because killing a worker that hangs would cure it. */
async function countStalledJobs({ query }: Stage): Promise<number> {
  const backAt = new Date();
  for (await sleep(HEARD_FROM_MS); ; await sleep(250)) {
    const { length } = await query(SAT_ON, [backAt]);
    if (length === 0 || Date.now() - backAt.getTime() > RECOVERY_MS) return length;
  }
}

/** The other API would take every call that is tried again, and so hide one that never recovers. */
async function findUnreadyApis({ running }: Stage): Promise<string[]> {
  for (const endsAt = Date.now() + RECOVERY_MS; ; await sleep(250)) {
    const unready: string[] = [];
    for (const { name, url } of running("api")) {
      const reply = await fetch(`${url}/readyz`, { signal: AbortSignal.timeout(RECOVERY_MS) }).catch(
        () => undefined,
      );
      await reply?.body?.cancel().catch(() => undefined);
      if (!reply?.ok) unready.push(name);
    }
    if (unready.length === 0 || Date.now() > endsAt) return unready;
  }
}

async function crashPostgres(stage: Stage, outageMs: number): Promise<Kill> {
  stage.postgres.crash();
  const atMs = Date.now();
  await sleep(outageMs);
  await stage.postgres.start();
  const [stalledJobs, unreadyApis] = await Promise.all([countStalledJobs(stage), findUnreadyApis(stage)]);
  return { victim: "postgres", name: "postgres", atMs, stalledJobs, unreadyApis };
}

async function killOne(stage: Stage, victim: Role, dice: Dice): Promise<Kill> {
  const one = dice.pick(stage.running(victim)) as Running | undefined;
  if (!one) throw new Error(`No ${victim} is left to kill`);
  one.state = "killed";
  await one.stop("SIGKILL");
  const atMs = Date.now();
  const inHand = victim === "worker" ? await stage.query<{ id: string }>(IN_HAND) : [];
  await sleep(dice.below(1000));
  await stage.start(victim);
  return { victim, name: one.name, atMs, inHand: inHand.map(({ id }) => id) };
}

/** Blows fall by how many people are done, so a slow machine gets as many as a fast one. */
export async function strike(
  stage: Stage,
  { seed, resets }: { seed: number; resets: number },
  done: () => number,
  tell: (progress: string) => void,
): Promise<Kill[]> {
  const dice = diceFor(seed, "blows");
  const [nextVictims, nextOutageMs] = [dice.dealer(BLOWS), diceFor(seed, "outages").dealer(OUTAGES_MS)];
  const blows = Math.max(BLOWS.length, Math.round(resets / RESETS_PER_BLOW));
  const kills: Kill[] = [];
  for (let blow = 0; blow < blows; blow++) {
    const victims = nextVictims();
    // The last twentieth are those who wait for a second mail, and they keep nothing busy.
    const dueAt = ((blow + dice.below(100) / 100) / blows) * resets * 0.95;
    while (done() < dueAt) await sleep(20);
    tell(`${done()} people done; killing ${victims.join(", ")}`);
    const dying = victims.map(async (victim, index) => {
      const own = diceFor(seed, `blow ${blow} ${index}`);
      await sleep(own.below(500));
      return victim === "postgres" ? crashPostgres(stage, nextOutageMs()) : killOne(stage, victim, own);
    });
    const dead = await Promise.all(dying);
    // Said at once, because with no API left the run never gets to its report.
    for (const name of dead.flatMap(({ unreadyApis = [] }) => unreadyApis)) tell(`${name} has not recovered`);
    kills.push(...dead);
  }
  return kills;
}
