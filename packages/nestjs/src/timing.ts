/** Calls back after the delay, unless the function that it gives is called first. */
export function after(ms: number, callback: () => void): () => void {
  // A longer delay would overflow, and fire at once.
  const timer = ms < 2 ** 31 ? setTimeout(callback, ms) : undefined;
  return () => clearTimeout(timer);
}

/** Whether `work` ends in time; its failure is passed on. */
export function endsWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = after(ms, () => resolve(false));
    void work.then(() => resolve(true), reject).finally(cancel);
  });
}
