/**
 * Wraps a task so that at most one run is under way and one waits. Each caller gets a run that began after its call,
 * so it sees what it wrote before, and a flood of callers costs two runs. The task must not reject.
 */
export function coalesce(task: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve();
  let waiting: Promise<void> | undefined;
  return () => {
    waiting ??= last.then(() => {
      waiting = undefined;
      return task();
    });
    last = waiting;
    return waiting;
  };
}
