<script lang="ts">
  import type { AuditEntry, AuditFilter } from "@rekey/contracts";
  import ActionButton from "../components/ActionButton.svelte";
  import AuditFilters from "../components/AuditFilters.svelte";
  import Heading from "../components/Heading.svelte";
  import Loaded from "../components/Loaded.svelte";
  import Pager from "../components/Pager.svelte";
  import { downloadAudit, toFilter } from "../lib/audit.ts";
  import { day, exactTime } from "../lib/format.ts";
  import { href } from "../lib/links.ts";
  import { paged } from "../lib/live.svelte.ts";
  import { route } from "../lib/route.svelte.ts";
  import { staff } from "../lib/session.svelte.ts";
  import { actionName } from "../lib/words.ts";

  const filter: AuditFilter = $derived(toFilter(route.params));
  const list = paged(
    () => filter,
    (input) => staff.audit.query(input),
    4000,
  );

  function details({ detail }: AuditEntry): string {
    const given = Object.entries(detail).filter(([, value]) => value !== "");
    return given.map(([name, value]) => (name === "refused" ? value : `${name}: ${value}`)).join(", ");
  }
</script>

<Heading title="Audit log" about="Every staff action and look-up.">
  <ActionButton action={{ label: "Export CSV", key: "X", run: () => downloadAudit(filter) }} />
</Heading>
<AuditFilters />

<Loaded from={list}>
  {#snippet children({ entries })}
    <div class="panel">
      {#if entries.length === 0}
        <p class="empty">No entry matches these filters.</p>
      {:else}
        <table>
          <thead><tr><th>When</th><th>Who</th><th>What</th><th>Address</th><th>From</th></tr></thead>
          <tbody>
            {#each entries as entry (entry.id)}
              <tr>
                <td class="muted nowrap">{day(entry.at)}, {exactTime(entry.at)}</td>
                <td>{entry.actor ?? "Command line"}</td>
                <td>
                  {actionName(entry)}
                  <p class="fine">{details(entry)}</p>
                </td>
                <td>
                  {#if entry.email}<a data-row href={href("look-up", { email: entry.email })}>
                      {entry.email}
                    </a>{/if}
                </td>
                <td class="muted" title={entry.device}>{entry.ip}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
      <Pager {list} />
    </div>
  {/snippet}
</Loaded>

<style>
  td {
    overflow-wrap: break-word;
  }
  td :is(a, p) {
    overflow-wrap: anywhere;
  }
  td a {
    display: inline-block;
    min-width: 12rem;
  }
</style>
