/** Collects what has been started, so that a start that fails half-way can be undone like a finished one. */
export class Teardown {
  readonly #steps: (() => void | Promise<void>)[] = [];
  readonly #stopping = new AbortController();
  #done?: Promise<void>;

  /** Aborts when the teardown begins. */
  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  add(step: () => void | Promise<void>): void {
    this.#steps.push(step);
  }

  /** Runs every step once, newest first, even if some fail. */
  run(): Promise<void> {
    this.#done ??= this.#runSteps();
    return this.#done;
  }

  async #runSteps(): Promise<void> {
    this.#stopping.abort();
    const errors: unknown[] = [];
    for (const step of this.#steps.toReversed()) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

/** As `Promise.all`, but a failure waits for the others, so that nothing is still starting when teardown begins. */
export async function allFinished<T extends readonly unknown[] | []>(
  tasks: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
