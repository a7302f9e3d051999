<script lang="ts">
  import type { Snippet } from "svelte";

  const { title, about, children }: { title: string; about: string; children?: Snippet } = $props();
</script>

<div class="row apart">
  <div class="stack tight">
    <h1>{title}</h1>
    <p class="muted">{about}</p>
  </div>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>
