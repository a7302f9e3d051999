<script lang="ts">
  import type { Paged } from "../lib/live.svelte.ts";

  const { list }: { list: Paged<unknown> } = $props();
</script>

{#if list.newer || list.older}
  <div class="row padded">
    <button class="button quiet small" disabled={!list.newer} aria-keyshortcuts="P" onclick={list.newer}>
      Previous <kbd aria-hidden="true">P</kbd>
    </button>
    <button class="button quiet small" disabled={!list.older} aria-keyshortcuts="N" onclick={list.older}>
      Next <kbd aria-hidden="true">N</kbd>
    </button>
  </div>
{/if}

<style>
  div {
    justify-content: end;
    border-top: 1px solid var(--line);
  }
</style>
