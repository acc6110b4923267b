export type Serial = <T>(task: () => Promise<T>) => Promise<T>;

/** Returns a function that runs the tasks given to it one at a time, in order. A failure is only its own task's. */
export function createSerial(): Serial {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
