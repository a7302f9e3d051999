<script lang="ts">
  import type { AccountSummary, PendingLink } from "@rekey/contracts";
  import { date, moment } from "../lib/format.ts";
  import Standing from "./Standing.svelte";

  const { account, link }: { account: AccountSummary; link: PendingLink | null } = $props();
</script>

<dl>
  <dt>Standing</dt>
  <dd><Standing {account} /></dd>
  <dt>Created</dt>
  <dd>{date(account.createdAt)}</dd>
  <dt>Password</dt>
  <dd>
    {account.passwordChangedAt
      ? `Set ${moment(account.passwordChangedAt).replace(/^[TY]/, (first) => first.toLowerCase())}`
      : "Never changed"}
  </dd>
  <dt>Link expires</dt>
  <dd>{link ? moment(link.expiresAt) : "No pending link"}</dd>
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.5rem 1.25rem;
  }
  dt {
    color: var(--muted);
    white-space: nowrap;
  }
</style>
