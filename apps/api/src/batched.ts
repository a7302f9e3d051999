import { setImmediate as nextTurn } from "node:timers/promises";

const MAX_BATCH = 200;

/**
 * Lets concurrent calls share one round trip to the database. A lone call runs at once; calls that arrive
 * meanwhile form the next batch. No call joins a batch that has begun, so none sees stale data.
 */
export function batched<Item, Result>(
  run: (items: Item[]) => Promise<Result>,
): (item: Item) => Promise<Result> {
  const waiting: { item: Item; reply: PromiseWithResolvers<Result> }[] = [];
  let running = false;

  async function drain(): Promise<void> {
    running = true;
    while (waiting.length > 0) {
      await nextTurn();
      const batch = waiting.splice(0, MAX_BATCH);
      try {
        const result = await run(batch.map(({ item }) => item));
        for (const { reply } of batch) reply.resolve(result);
      } catch (error) {
        for (const { reply } of batch) reply.reject(error);
      }
    }
    running = false;
  }

  return (item) => {
    const reply = Promise.withResolvers<Result>();
    waiting.push({ item, reply });
    if (!running) void drain();
    return reply.promise;
  };
}
