<script lang="ts" generics="T">
  import { Notice } from "@rekey/ui";
  import type { Snippet } from "svelte";
  import { type Live, refresh } from "../lib/live.svelte.ts";

  const { from, children }: { from: Live<T>; children: Snippet<[T]> } = $props();
</script>

{#if from.error}
  <Notice tone="bad">
    {from.error}
    {#if from.data}What you see may be out of date.{/if}
    <button class="link" onclick={refresh}>Try again</button>
  </Notice>
{/if}
{#if from.data}
  {@render children(from.data)}
{:else if !from.error}
  <p class="empty">Loading…</p>
{/if}

<style>
  .link {
    color: inherit;
  }
</style>
