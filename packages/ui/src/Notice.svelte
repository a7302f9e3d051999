<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    tone?: "good" | "warn" | "bad";
    children: Snippet;
  }
  const { tone = "good", children }: Props = $props();
</script>

<div class={tone} role={tone === "good" ? "status" : "alert"}>{@render children()}</div>

<style>
  div {
    padding: 0.75rem 1rem;
    border-radius: var(--radius);
  }
  .good {
    background: var(--good-fill);
    color: var(--good);
  }
  .warn {
    background: var(--warn-fill);
    color: var(--warn);
  }
  .bad {
    background: var(--bad-fill);
    color: var(--bad);
  }
</style>
