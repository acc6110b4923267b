import type { NearRpc } from "@estuary/amm-client";

/** Characters of JSON. A token's metadata can hold megabytes, and an idle chain stays at one block for long. */
const MAX_KEPT = 8_000_000;

/** A pinned connection that asks the node each question once, since a block's answers never change. */
export function shareReads(pinned: NearRpc): NearRpc {
  const answers = new Map<string, Promise<unknown>>();
  let kept = 0;

  function once<Answer>(question: unknown[], read: () => Promise<Answer>): Promise<Answer> {
    const key = JSON.stringify(question);
    const earlier = answers.get(key);
    if (earlier) return earlier as Promise<Answer>;
    const answer = read();
    answers.set(key, answer);
    answer.then(
      (value) => {
        kept += key.length + (question[0] === "view" ? (JSON.stringify(value)?.length ?? 0) : 0);
        if (kept <= MAX_KEPT) return;
        answers.clear();
        kept = 0;
      },
      () => answers.delete(key),
    );
    return answer;
  }

  const shared: NearRpc = {
    ...pinned,
    view: <Result>(contractId: string, method: string, args?: object) =>
      once(["view", contractId, method, args], () => pinned.view<Result>(contractId, method, args)),
    account: (accountId) => once(["account", accountId], () => pinned.account(accountId)),
    accessKeys: (accountId) => once(["keys", accountId], () => pinned.accessKeys(accountId)),
    pin: async () => shared,
  };
  return shared;
}
