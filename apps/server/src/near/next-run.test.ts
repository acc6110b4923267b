import { expect, it, vi } from "vitest";
import { shareNextRun } from "./next-run.ts";

it("gives those who call during a run the next one, even after a failure", async () => {
  const runs = [];
  const read = shareNextRun(() => new Promise((resolve, reject) => runs.push({ resolve, reject })));
  const early = Promise.allSettled([read(), read()]);
  await vi.waitFor(() => expect(runs).toHaveLength(1));
  const late = Promise.all([read(), read()]);
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(runs).toHaveLength(1);

  runs[0].reject(new Error("down"));
  expect((await early).map(({ reason }) => reason.message)).toEqual(["down", "down"]);
  await vi.waitFor(() => expect(runs).toHaveLength(2));
  runs[1].resolve("fresh");
  expect(await late).toEqual(["fresh", "fresh"]);
  expect(runs).toHaveLength(2);
});
