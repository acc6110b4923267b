import { expect, it } from "vitest";
import { shareViews } from "./shared-views.ts";

it("makes one request for a crowd with one question, and keeps no answer", async () => {
  let requests = 0;
  const rpc = shareViews({ view: async (contractId, _method, { id }) => `${contractId} ${id} ${++requests}` });
  const ask = (contractId, id) => rpc.view(contractId, "get", { id });
  const answers = await Promise.all([ask("a", 1), ask("a", 2), ask("a", 1), ask("b", 1)]);
  expect(answers).toEqual(["a 1 1", "a 2 2", "a 1 1", "b 1 3"]);
  expect(await ask("a", 1)).toBe("a 1 4");
});

it("lets no caller change another's answer", async () => {
  const rpc = shareViews({ view: async () => [1, 2] });
  const [first, second] = await Promise.all([rpc.view("a", "list"), rpc.view("a", "list")]);
  first.pop();
  expect(second).toEqual([1, 2]);
});
