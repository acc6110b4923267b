// Answers of the NEAR node that quotes share: within a block, and into later ones while they still hold.
import type { NearRpc } from "@estuary/amm-client";

/** Characters of JSON. A token's metadata can hold megabytes, and an idle chain stays at one block for long. */
const MAX_KEPT = 8_000_000;
/** About what an account's record takes. Its amounts are bigint, which JSON cannot measure. */
const ACCOUNT_SIZE = 200;

/** Groups that no account can be named like: answers for one block only, and those kept whatever is written. */
const OF_BLOCK = "#block";
const LASTING = "#lasting";
/** Asked of both tokens in every quote, and hardly ever changed. */
const LASTING_VIEWS = ["ft_metadata", "storage_balance_bounds"];
/** A view can read no other contract, so these hold until their own is written to. */
const VIEWS_OF_STATE = ["ft_balance_of", "storage_balance_of"];

export interface Answers {
  /** By the account whose change ends them, and then by the question. */
  groups: Map<string, Map<string, Promise<unknown>>>;
  /** At least what they hold, towards `MAX_KEPT`. */
  size: number;
}

export const noAnswers = (): Answers => ({ groups: new Map(), size: 0 });

/**
 * Those that hold at a later block. A quote that is still reading at the earlier one can add to the groups that the two
 * share, where its answers are right for both.
 * @param touched The accounts that changed in between. Undefined if any may have.
 */
export function carryOver({ groups, size }: Answers, touched: Set<string> | undefined): Answers {
  const holds = (group: string): boolean => group === LASTING || (group !== OF_BLOCK && touched?.has(group) === false);
  return { groups: new Map([...groups].filter(([group]) => holds(group))), size };
}

function groupOfView(contractId: string, method: string): string {
  if (LASTING_VIEWS.includes(method)) return LASTING;
  return VIEWS_OF_STATE.includes(method) ? contractId : OF_BLOCK;
}

/** A pinned connection that asks the node only what `answers` lacks, and adds it there. */
export function shareReads(pinned: NearRpc, answers: Answers): NearRpc {
  function once<Answer>(name: string, question: unknown[], read: () => Promise<Answer>): Promise<Answer> {
    const key = JSON.stringify(question);
    const group = answers.groups.get(name) ?? new Map<string, Promise<unknown>>();
    const earlier = group.get(key);
    if (earlier) return earlier as Promise<Answer>;
    const answer = read();
    answers.groups.set(name, group.set(key, answer));
    answer.then(
      (value) => {
        answers.size += key.length + (question[0] === "account" ? ACCOUNT_SIZE : (JSON.stringify(value)?.length ?? 0));
        if (answers.size > MAX_KEPT) Object.assign(answers, noAnswers());
      },
      () => group.delete(key),
    );
    return answer;
  }

  const shared: NearRpc = {
    ...pinned,
    view: <Result>(contractId: string, method: string, args?: object) =>
      once(groupOfView(contractId, method), ["view", contractId, method, args], () =>
        pinned.view<Result>(contractId, method, args),
      ),
    account: (accountId) => once(accountId, ["account"], () => pinned.account(accountId)),
    accessKeys: (accountId) => once(accountId, ["keys"], () => pinned.accessKeys(accountId)),
    pin: async () => shared,
  };
  return shared;
}
