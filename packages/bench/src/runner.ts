import { fork } from "node:child_process";
import { once } from "node:events";

/** A measuring process, which idles between its samples. */
export interface Runner {
  sample(): Promise<number>;
  /** Rejects if the last check of its results fails. */
  stop(): Promise<void>;
}

/** Settles once the process has warmed up. */
export async function startRunner(
  file: string,
  args: readonly string[],
  nodeFlags: readonly string[],
): Promise<Runner> {
  const child = fork(file, args, { execArgv: [...nodeFlags] });
  const ended = once(child, "exit").then(([code]) => {
    if (code !== 0) throw new Error(`A measuring process failed: ${args.join(" ")}`);
  });
  const answer = async () => Number((await Promise.race([once(child, "message"), ended]))?.[0]);
  await answer();
  return {
    sample() {
      child.send("sample");
      return answer();
    },
    stop() {
      child.send("stop");
      return ended;
    },
  };
}
