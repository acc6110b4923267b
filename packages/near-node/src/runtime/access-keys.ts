// Access keys, and the gas keys (NEP-611) among them: those pay for gas from their own balance and have many nonces.
import { NONCES_PER_BLOCK, storageUsageConfig } from "../protocol/config.ts";
import { accessKeyBytes } from "../protocol/encode.ts";
import { keyId, storedKeyBytes } from "../protocol/keys.ts";
import type { AccessKey, GasKeyInfo } from "../protocol/types.ts";
import { type Execution, fail } from "./execution.ts";
import { keysOf, type State, type StateReader } from "./state.ts";

/** Deleting a gas key burns its balance, so it is refused above 1 NEAR. */
const MAX_BURNT_BALANCE = 10n ** 24n;

export function getKey(state: StateReader, accountId: string, publicKey: string): AccessKey | undefined {
  return state.get(keysOf(accountId), keyId(publicKey));
}

export function setKey(state: State, accountId: string, publicKey: string, key: AccessKey | undefined): void {
  state.set(keysOf(accountId), keyId(publicKey), key);
}

export function keyRecordBytes(publicKey: string, key: AccessKey): number {
  const record = storedKeyBytes(publicKey) + storageUsageConfig.num_extra_bytes_record;
  // Each nonce is a record too, with a two-byte index and an eight-byte value.
  return record + accessKeyBytes(key) + (key.gas?.nonceCount ?? 0) * (record + 10);
}

/** @param index Which of a gas key's nonces. */
export const nonceOf = (key: AccessKey, index: number | undefined): bigint => key.gas?.nonces[index ?? -1] ?? key.nonce;

export function withNonce(key: AccessKey, index: number | undefined, nonce: bigint): AccessKey {
  return key.gas && index !== undefined
    ? { ...key, gas: { ...key.gas, nonces: key.gas.nonces.with(index, nonce) } }
    : { ...key, nonce };
}

export function addKey(x: Execution, publicKey: string, { permission, gas }: AccessKey): void {
  const { state, account, accountId } = x;
  if (getKey(state, accountId, publicKey))
    fail("AddKeyAlreadyExists", { account_id: accountId, public_key: publicKey });
  const nonce = BigInt(x.block.height - 1) * NONCES_PER_BLOCK;
  const key = gas
    ? { nonce: 0n, permission, gas: { ...gas, nonces: Array<bigint>(gas.nonceCount).fill(nonce) } }
    : { nonce, permission };
  setKey(state, accountId, publicKey, key);
  x.account = { ...account, storageUsage: account.storageUsage + keyRecordBytes(publicKey, key) };
}

/** @param publicKey Null when the keys go with their account. */
export function burnGasKeys(x: Execution, keys: AccessKey[], publicKey: string | null): void {
  const balance = keys.reduce((total, key) => total + (key.gas?.balance ?? 0n), 0n);
  if (balance > MAX_BURNT_BALANCE)
    fail("GasKeyBalanceTooHigh", { account_id: x.accountId, public_key: publicKey, balance: `${balance}` });
  x.tokensBurnt += balance;
}

export function deleteKey(x: Execution, publicKey: string): void {
  const { state, account, accountId } = x;
  const key =
    getKey(state, accountId, publicKey) ??
    fail("DeleteKeyDoesNotExist", { account_id: accountId, public_key: publicKey });
  burnGasKeys(x, [key], publicKey);
  setKey(state, accountId, publicKey, undefined);
  x.account = { ...account, storageUsage: Math.max(0, account.storageUsage - keyRecordBytes(publicKey, key)) };
}

export const addToGasKey = (key: AccessKey, gas: GasKeyInfo, amount: bigint): AccessKey => ({
  ...key,
  gas: { ...gas, balance: gas.balance + amount },
});

/** @param amount Negative to withdraw. */
export function fundGasKey(x: Execution, publicKey: string, amount: bigint): void {
  const subject = { account_id: x.accountId, public_key: publicKey };
  const key = getKey(x.state, x.accountId, publicKey);
  if (!key?.gas) fail("GasKeyDoesNotExist", subject);
  if (key.gas.balance + amount < 0n)
    fail("InsufficientGasKeyBalance", { ...subject, balance: `${key.gas.balance}`, required: `${-amount}` });
  setKey(x.state, x.accountId, publicKey, addToGasKey(key, key.gas, amount));
}

/** Gives a refund of gas back to the key that paid. @returns The part that goes to the account. */
export function refundKey(x: Execution, publicKey: string, amount: bigint): bigint {
  const key = getKey(x.state, x.accountId, publicKey);
  if (key?.gas) {
    fundGasKey(x, publicKey, amount);
    return 0n;
  }
  if (key && key.permission !== "FullAccess" && key.permission.allowance !== null) {
    setKey(x.state, x.accountId, publicKey, {
      ...key,
      permission: { ...key.permission, allowance: key.permission.allowance + amount },
    });
  }
  return amount;
}
