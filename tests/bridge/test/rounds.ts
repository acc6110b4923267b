import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for the code that got its answers to make its next requests, which waits on nothing else. */
const SETTLE_MS = 20;

/**
 * How many round trips `work` waits for, one after another. Requests are held, and let go together once no more come,
 * as if every node were equally far away. Only requests to `network`'s nodes count: an earlier test's reads may still be
 * retrying a proxy that has closed.
 */
export async function countRounds(network, work) {
  const { fetch } = globalThis;
  const nodes = [network.near, network.sol, ...Object.values(network.evm)].map(({ rpcUrl }) => new URL(rpcUrl).host);
  let held = [];
  let done = false;
  globalThis.fetch = (...request) => {
    if (!nodes.includes(new URL(request[0]).host)) return fetch(...request);
    return new Promise((resolve, reject) => {
      held.push(async () => {
        const response = await fetch(...request);
        const body = await response.arrayBuffer();
        return () => resolve(new Response(body, response));
      });
      request[1]?.signal?.addEventListener("abort", reject);
    });
  };
  const result = work().finally(() => {
    done = true;
  });
  result.catch(() => {});

  let rounds = 0;
  try {
    for (await sleep(SETTLE_MS); !done || held.length > 0; await sleep(SETTLE_MS)) {
      const round = held;
      held = [];
      if (round.length > 0 && !done) rounds++;
      for (const answer of await Promise.all(round.map((send) => send()))) answer();
    }
  } finally {
    globalThis.fetch = fetch;
  }
  await result;
  return rounds;
}
