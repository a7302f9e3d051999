import { setTimeout as sleep } from "node:timers/promises";
import { insertAccount, waitFor } from "@rekey/testing";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { startCluster } from "../src/cluster.ts";

const ACCOUNTS = 200;
const STRANGERS = 40;
const REQUESTS = 330;

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { numRuns });

test(
  "under failures and kills, every accepted request ends in one mail or one reason",
  { timeout: 240_000 },
  async () => {
    const cluster = await startCluster({
      MAIL_RETRY_SECONDS: 1,
      LOOPS_TIMEOUT_SECONDS: 1,
      RESET_THROTTLE_SECONDS: 3600,
    });
    onTestFinished(cluster.stop);
    const { query, inbox } = cluster;
    const [apis, workers] = await Promise.all(
      ["api", "worker"].map((role) => Promise.all([cluster.serve(role), cluster.serve(role)])),
    );
    const emails = await Promise.all(
      Array.from({ length: ACCOUNTS }, async () => (await insertAccount(query)).email),
    );
    const everyone = [
      ...emails,
      ...Array.from({ length: STRANGERS }, (_, index) => `stranger${index}@example.org`),
    ];

    const trouble = fc.constantFrom(500, 502, 503, 429, 400, "no_reply", "accept_without_reply");
    const faults = await sample(
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: trouble, weight: 1 }),
      2000,
    );
    inbox.mailbox.fault = () => faults.pop();
    // See "What Rekey does not protect against" in docs/security.md for the case that this leaves out.
    inbox.mailbox.errorsUseKeys = false;

    const asked = [...everyone, ...(await sample(fc.constantFrom(...everyone), REQUESTS - everyone.length))];
    const [order] = await sample(fc.shuffledSubarray(asked, { minLength: asked.length }), 1);
    async function ask() {
      for (const [index, email] of order.entries()) {
        await Promise.all([
          cluster.client(apis[index % 2]).passwordReset.request.mutate({ email }),
          sleep(30),
        ]);
      }
    }
    async function kill() {
      for (const [waitMs, victim] of await sample(
        fc.tuple(fc.integer({ min: 500, max: 3000 }), fc.nat(1)),
        5,
      )) {
        await sleep(waitMs);
        await workers[victim].stop("SIGKILL");
        workers[victim] = await cluster.serve("worker");
      }
    }
    await Promise.all([ask(), kill()]);
    await waitFor(
      "the queue to empty",
      async () => (await query("select from graphile_worker.jobs")).length === 0,
      180_000,
    );

    const requests = await query(`
    select email, array(select kind from events outcome
                        where outcome.request_id = request.request_id
                          and kind in ('no_account', 'throttled', 'request_ignored', 'mail_sent', 'mail_failed', 'mail_skipped')) as ends
    from events request where kind = 'requested'`);
    expect(requests.map(({ email }) => email).sort()).toEqual(asked.toSorted());
    expect(requests.filter(({ ends }) => ends.length !== 1)).toEqual([]);

    for (const email of everyone) {
      const [mail, ...more] = await query("select status, reason from mails where email = $1", [email]);
      const accepted = cluster.mailsTo(email).length;
      expect([Boolean(mail), more.length], email).toEqual([emails.includes(email), 0]);
      // After a last attempt with no reply, nobody can know whether Loops took the mail.
      const possible = mail?.status === "sent" ? [1] : mail?.reason === "no_reply" ? [0, 1] : [0];
      expect(possible, `${email} ${JSON.stringify(mail)}`).toContain(accepted);
    }
    expect(new Set(requests.flatMap(({ ends }) => ends))).toEqual(
      new Set(["no_account", "throttled", "mail_sent", "mail_failed"]),
    );
    expect(workers.map((worker) => worker.output()).join()).toContain("took over the jobs of dead workers");
  },
);
