<script lang="ts">
  import { page } from "$app/state";
  import Problem from "#lib/components/Problem.svelte";
</script>

<Problem status={page.status} message={page.error?.message ?? ""} />
