<script lang="ts">
  import type { Health } from "@rekey/contracts";
  import ActionButton from "../components/ActionButton.svelte";
  import Heading from "../components/Heading.svelte";
  import MailList from "../components/MailList.svelte";
  import Tabs from "../components/Tabs.svelte";
  import { count } from "../lib/format.ts";
  import { href } from "../lib/links.ts";
  import { route } from "../lib/route.svelte.ts";
  import { staff } from "../lib/session.svelte.ts";

  const { health }: { health: Health | undefined } = $props();
  const status = $derived(route.params.status === "queued" ? "queued" : "failed");
  const waiting = $derived(health?.waitingMails ? `Waiting (${count(health.waitingMails)})` : "Waiting");
  const retryAll = $derived({
    label: "Retry all",
    key: "R",
    question: {
      title: "Retry all failed mail?",
      body: `This queues ${count(health?.retryableMails ?? 0)} again. Mail whose link no longer works is left out.`,
    },
    run: () => staff.retryFailedMails.mutate(),
  });
</script>

<Heading title="Mail" about="What failed, and what is still waiting to go out.">
  <Tabs
    label="Status"
    tabs={[
      { title: "Failed", href: href("mail"), current: status === "failed" },
      { title: waiting, href: href("mail", { status: "queued" }), current: status === "queued" },
    ]}
  />
  <ActionButton primary action={retryAll} disabled={!health?.retryableMails} />
</Heading>

{#key status}<MailList {status} />{/key}
