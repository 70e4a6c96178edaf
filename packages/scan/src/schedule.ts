const PAUSE_EVERY_MS = 50;

/** Cases that never wait would starve timers and signals, and so any abort. This lets them in. */
export function pauser(signal?: AbortSignal): () => Promise<void> | undefined {
  let last = Date.now();
  return () => {
    signal?.throwIfAborted();
    if (Date.now() - last < PAUSE_EVERY_MS) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(() => {
      last = Date.now();
      signal?.throwIfAborted();
    });
  };
}

/** Takes items as lanes become free. After a failure it starts no more, waits for the rest, and throws. */
export async function inLanes<Item>(
  items: Iterator<Item>,
  lanes: number,
  act: (item: Item) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  async function lane() {
    try {
      while (!failures.length) {
        const next = items.next();
        if (next.done) return;
        await act(next.value);
      }
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane));
  if (failures.length) throw failures[0];
}
