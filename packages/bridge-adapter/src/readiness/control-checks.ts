// Who can stop the exchange, and who can change it. Where money is real, more is asked.
import { holdsRealMoney } from "../real-money.ts";
import type { Fault, Subject, Verdict } from "./subject.ts";

async function canSign({ adapter: { rpc } }: Subject, accountId: string): Promise<boolean> {
  const account = await rpc.account(accountId);
  // A multisig or a DAO has code, and may have no key.
  return account !== null && (account.codeHash !== null || (await rpc.accessKeys(accountId)).length > 0);
}

export async function checkGuardians(subject: Subject): Promise<Verdict> {
  const { owner_id, pending_guardians } = subject.market.config;
  // Those who have been removed serve only until the timelock has run, so they neither count nor need mending.
  const { guardians } = pending_guardians ?? subject.market.config;
  const remedy = { kind: "guardians" } as const;
  const able = await Promise.all(guardians.map((guardian) => canSign(subject, guardian)));
  const faults: Fault[] = guardians
    .filter((_, i) => !able[i])
    .map((guardian) => ({ message: `The guardian ${guardian} does not exist, or has no key.`, remedy }));
  if (guardians.some((guardian) => guardian !== owner_id)) {
    return { faults, otherwise: `${guardians.join(", ")} can pause it.` };
  }
  const message = "Only the owner can pause it, or cancel an upgrade.";
  if (holdsRealMoney(subject.adapter.network)) faults.push({ message, remedy });
  return { faults, otherwise: `${message} On mainnet it needs a guardian.` };
}

export async function checkKeys(subject: Subject): Promise<Verdict> {
  const { adapter, exchangeId, market, server } = subject;
  const { owner_id } = market.config;
  const [keys, ownerSigns] = await Promise.all([adapter.rpc.accessKeys(exchangeId), canSign(subject, owner_id)]);
  const isReal = holdsRealMoney(adapter.network);
  const faults: Fault[] = [];
  if (!ownerSigns) {
    const advice = "Deploy another exchange with `estuary deploy`.";
    faults.push({ message: `The owner ${owner_id} does not exist, or has no key.`, advice });
  }
  if (isReal && typeof server !== "string" && server.keeper?.accountId === owner_id) {
    const message = "The keeper signs as the owner, so the owner's key is on a server.";
    faults.push({ message, remedy: { kind: "serve", flags: "--keeper" } });
  }
  if (!keys.some(({ fullAccess }) => fullAccess)) return { faults, otherwise: "No key can replace the code." };
  const message = "The account has a full-access key, which can replace the code without the timelock.";
  if (isReal) faults.push({ message, remedy: { kind: "lock" } });
  return { faults, otherwise: `${message} On mainnet it must be locked.` };
}
