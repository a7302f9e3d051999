import { knownAddress, SMALL } from "../accounts.ts";
import type { Contender } from "../contender.ts";
import { compare, compareRates, type Lane, race, warmUp } from "../race.ts";
import type { Row } from "../report.ts";
import type { Stage } from "../stage.ts";

function resetRequests({ url, settle, resetRequest, accounts }: Contender): Lane {
  return { url, settle, call: (index) => resetRequest(knownAddress(index, accounts)) };
}

function sessionChecks({ url, settle, sessionCheck }: Contender): Lane {
  return { url, settle, call: sessionCheck };
}

export async function measureRates(stage: Stage): Promise<Row[]> {
  const rekey = await stage.rekey();
  const forms: Lane = {
    url: rekey.siteUrl,
    settle: rekey.settle,
    call: (index) => rekey.form("/forgot-password", { email: knownAddress(index, SMALL) }, "If an account"),
  };
  const lanes = [forms, resetRequests(rekey), resetRequests(await stage.betterAuth())] as const;
  // Every process has just started, and after one round V8 is still compiling.
  await warmUp(...lanes);
  const [site, api, rival] = await race(...lanes);
  return [
    compareRates("Reset requests a second, at the site", site, rival, 1.5),
    compareRates("Reset requests a second, at the API", api, rival, 4),
    compare("Their p99 at the API, ms", api.p99s, rival.p99s, "no worse", (ratio) => ratio <= 1),
  ];
}

export async function measureSessions(stage: Stage): Promise<Row[]> {
  const [api, rival] = await race(
    sessionChecks(await stage.rekey()),
    sessionChecks(await stage.betterAuth()),
  );
  return [compareRates("Session checks a second, at the API", api, rival, 7)];
}

export async function measureScale(stage: Stage): Promise<Row[]> {
  // Fresh processes on both sides, so that neither is the warmer.
  await stage.restart();
  const pair = [await stage.largeRekey(), await stage.rekey()] as const;
  const rows: Row[] = [];
  for (const [name, lane] of Object.entries({
    "Reset requests": resetRequests,
    "Session checks": sessionChecks,
  })) {
    const [large, small] = await race(lane(pair[0]), lane(pair[1]));
    const row = compareRates(`${name} a second, 1,000,000 accounts`, large, small, 0.8);
    rows.push({ ...row, other: `1,000 accounts: ${row.other}` });
  }
  return rows;
}
