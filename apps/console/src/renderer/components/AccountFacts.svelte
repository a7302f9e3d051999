<script lang="ts">
  import type { AccountSummary, PendingLink } from "@rekey/contracts";
  import { date, when } from "../lib/format.ts";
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
    {account.passwordChangedAt ? `Changed ${when(account.passwordChangedAt)}` : "Never changed"}
  </dd>
  <dt>Reset link</dt>
  <dd>{link ? `Expires ${when(link.expiresAt)}` : "None pending"}</dd>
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
