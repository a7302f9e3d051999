<script lang="ts">
  import Frame from "./components/Frame.svelte";
  import { session, startSession } from "./lib/session.svelte.ts";
  import ChooseServer from "./screens/ChooseServer.svelte";
  import SignIn from "./screens/SignIn.svelte";

  void startSession();
</script>

{#if session.stage === "starting"}
  <main><p class="empty" role="status">Loading…</p></main>
{:else if session.stage === "choose_server"}
  <ChooseServer />
{:else if session.user}
  <Frame user={session.user} />
{:else}
  <SignIn />
{/if}
