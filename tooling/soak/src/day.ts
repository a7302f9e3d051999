import { setTimeout as sleep } from "node:timers/promises";
import PQueue from "p-queue";
import { startApp } from "./app.ts";
import { strike } from "./blows.ts";
import { createBalancer, untilAnswered } from "./calls.ts";
import { diceFor } from "./chance.ts";
import { tryOldAccess } from "./checks/access.ts";
import { checkApp } from "./checks/app.ts";
import { checkDoubles } from "./checks/doubles.ts";
import type { Finding } from "./checks/finding.ts";
import { checkRequests } from "./checks/requests.ts";
import { checkResets } from "./checks/resets.ts";
import { watchPost } from "./mail.ts";
import {
  addPerson,
  arrive,
  type Person,
  resetPassword,
  submit,
  useApp,
  useNewPassword,
  type World,
} from "./person.ts";
import type { Stage } from "./stage.ts";

const MOST_AT_ONCE = 300;
const RESETS_PER_BYSTANDER = 100;
/** Everyone's tokens are tried at the end. These people's are also used just before the reset, and tried just after. */
const WATCHED_ONE_IN = 8;
/** Longer than a killed worker's jobs stay locked, and than the wait before a delivery's second attempt. */
const STALLED_MS = 45_000;

const WORK_LEFT = `
  select (select count(*) from graphile_worker.jobs where task_identifier in ('issue_links', 'send_mail'))
       + (select count(*) from app_deliveries where next_attempt_at is not null) as left`;

/** Until the workers are done, or get no further. The checks then name what is missing. */
async function drain({ query }: Stage): Promise<void> {
  for (let least = Infinity, sinceMs = Date.now(); Date.now() - sinceMs < STALLED_MS; await sleep(500)) {
    const left = Number((await query<{ left: string }>(WORK_LEFT))[0]?.left);
    if (left === 0) return;
    if (left < least) [least, sinceMs] = [left, Date.now()];
  }
}

function addPeople({ query }: Stage, name: string, length: number): Promise<Person[]> {
  return Promise.all(Array.from({ length }, (_, index) => addPerson(query, `${name}${index}@example.org`)));
}

export async function runDay(
  stage: Stage,
  { seed, resets }: { seed: number; resets: number },
  tell: (progress: string) => void,
): Promise<Finding[]> {
  await Promise.all((["api", "api", "worker", "worker"] as const).map(stage.start));
  const balancer = createBalancer(stage);
  const [post, app] = [watchPost(stage, seed), await startApp(stage, balancer, seed)];
  const world: World = { balancer, app, post, query: stage.query };
  const people = await addPeople(stage, "person", resets);
  // They reset nothing. That their tokens work at the end shows that neither a crash nor the check ends the others'.
  const bystanders = await addPeople(stage, "bystander", Math.ceil(resets / RESETS_PER_BYSTANDER));

  const [stuck, survivors, shutOut]: [string[], string[], string[]] = [[], [], []];
  let [done, oldTried] = [0, 0];
  // A small run has fewer at once, or it would be over before the second blow.
  const crowd = new PQueue({ concurrency: Math.min(MOST_AT_ONCE, Math.ceil(resets / 5)) });
  const each = (some: Person[], act: (person: Person) => Promise<void>): Promise<unknown> =>
    crowd.addAll(
      some.map(
        (person) => () =>
          act(person).catch((error: unknown) => stuck.push(`${person.email}: ${String(error)}`)),
      ),
    );
  async function lookForSurvivors(person: Person, when: string): Promise<void> {
    for (const { what, works } of await tryOldAccess(world, person)) {
      oldTried++;
      if (works) survivors.push(`${what} of ${person.email} worked ${when}`);
    }
  }

  async function live(person: Person): Promise<void> {
    const dice = diceFor(seed, person.email);
    const watched = dice.oneIn(WATCHED_ONE_IN);
    await arrive(world, person);
    if (watched) await useApp(world, person);
    await resetPassword(world, person, dice);
    if (watched) await lookForSurvivors(person, "just after the reset");
    if (watched || person.submissions.length > 1) await useNewPassword(world, person);
  }
  async function lookBack(person: Person): Promise<void> {
    const { reset } = person;
    if (!reset) return;
    await lookForSurvivors(person, "at the end");
    await untilAnswered(() => submit(world, person, reset.token));
  }

  await each(bystanders, (person) => arrive(world, person));
  const lives = new Map(people.map((person) => [person, each([person], live).then(() => done++)]));
  const kills = await strike(stage, { seed, resets }, () => done, tell);

  tell("trying every old session, token and link, while the workers finish");
  await each(people, async (person) => {
    await lives.get(person);
    await lookBack(person);
  });
  await each(bystanders, async (person) => {
    for (const { what, works } of await tryOldAccess(world, person))
      if (!works) shutOut.push(`${what} of ${person.email} was refused`);
  });
  await drain(stage);
  post.collect();

  const killed = (wanted: string): number => kills.filter(({ victim }) => victim === wanted).length;
  const exited = stage.processes.filter(({ state }) => state === "exited");
  return [
    {
      counts: {
        "APIs killed": killed("api"),
        "Workers killed": killed("worker"),
        "PostgreSQL crashes": killed("postgres"),
        "Calls that got no reply, or a 503": balancer.unanswered,
      },
      broken: {
        "Everyone got back in": stuck,
        "The workers went on after each crash of PostgreSQL": kills.flatMap(({ atMs, stalledJobs }) =>
          stalledJobs
            ? `${stalledJobs} jobs stayed locked after the crash at ${new Date(atMs).toISOString()}`
            : [],
        ),
        "So did the APIs": kills.flatMap(({ atMs, unreadyApis = [] }) =>
          unreadyApis.map(
            (name) => `${name} stayed unready after the crash at ${new Date(atMs).toISOString()}`,
          ),
        ),
        "No process ended by itself, or answered 500": [
          ...exited.map(({ name }) => `${name} ended`),
          ...balancer.serverErrors,
        ],
      },
    },
    await checkRequests(world, people),
    await checkDoubles(world, kills),
    await checkResets(world, people),
    {
      counts: { "Tries of old sessions and tokens": oldTried },
      broken: {
        "No session or token from before a reset works": survivors,
        "Those of people who had no reset still do": shutOut,
      },
    },
    checkApp(world, [...people, ...bystanders]),
  ];
}
