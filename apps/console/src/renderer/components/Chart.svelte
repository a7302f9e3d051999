<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import type { Drawing, Plot } from "../lib/chart.ts";

  const { title, plot, empty }: { title: string; plot: Plot; empty: string } = $props();
  const dark = new MediaQuery("prefers-color-scheme: dark");
  const hasData = $derived(plot.series.some(({ values }) => values.some(Boolean)));
  let drawing = $state.raw<Drawing>();

  function attach(canvas: HTMLCanvasElement): () => void {
    // The library is as large as all the rest, and only this screen needs it.
    const made = import("../lib/chart.ts").then(({ createDrawing }) => (drawing = createDrawing(canvas)));
    return () => {
      drawing = undefined;
      void made.then(({ destroy }) => destroy());
    };
  }

  $effect(() => drawing?.draw(plot, dark.current));
</script>

<section class="panel" aria-label={title}>
  <h2>{title}</h2>
  {#if hasData}
    <div class="padded">
      <div
        class="canvas"
        style:height={plot.kind === "ranking" ? `${plot.labels.length * 2.25 + 2}rem` : "13rem"}
      >
        <canvas aria-hidden="true" {@attach attach}></canvas>
      </div>
    </div>
    <details>
      <summary class="fine">Show the figures</summary>
      <table>
        <thead>
          <tr>
            <th>{plot.kind === "ranking" ? "Reason" : "From"}</th>
            {#each plot.series as { name } (name)}<th>{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each plot.labels as label, index (index)}
            <tr>
              <td>{label}</td>
              {#each plot.series as { name, values } (name)}
                {@const value = values[index]}
                <td>{value == null ? "–" : plot.format(value)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </details>
  {:else}
    <p class="empty">{empty}</p>
  {/if}
</section>

<style>
  .canvas {
    position: relative;
  }
  .padded {
    padding-block: 0.5rem 0.25rem;
  }
  summary {
    width: fit-content;
    margin: 0 1.25rem 0.75rem;
    cursor: pointer;
  }
</style>
