/**
 * Runs a task when called, but never twice at once: the calls made during a run become one more run after it.
 * So a drag asks as fast as the server answers, and its last position is always asked about.
 * The promise is settled when no run is left.
 */
export function oneAtATime(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let isWanted = false;
  async function run(): Promise<void> {
    try {
      while (isWanted) {
        isWanted = false;
        await task();
      }
    } finally {
      running = undefined;
    }
  }
  return () => {
    isWanted = true;
    return (running ??= run());
  };
}
