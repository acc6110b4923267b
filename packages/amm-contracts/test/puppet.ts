// A contract that tests script: a token, a receiver, wNEAR or a bridge, as honest or as hostile as they need.
import { near } from "near-sdk-js";
import { input } from "../src/runtime/input.ts";
import { addCall, sendNear, thenCallBack } from "../src/runtime/promises.ts";
import * as token from "../src/token/contract.ts";
import { burn, mint } from "../src/token/ledger.ts";

export {
  ft_total_supply,
  new,
  storage_balance_bounds,
  storage_balance_of,
  storage_unregister,
} from "../src/token/contract.ts";

/**
 * A script is `{ panic, spin, calls, returns, repeat, fail }`: fail, use up all gas, or make `calls` one after
 * another and then return the text `returns`, `repeat` times over. With `fail`, it ends in a promise that fails instead.
 */
function perform({ panic, spin, calls = [], returns, repeat = 1, fail }) {
  if (panic) throw new Error(panic);
  while (spin) near.usedGas();
  let last = null;
  for (const { to, method, args = {}, deposit = "0" } of calls) {
    last = last === null ? near.promiseBatchCreate(to) : near.promiseBatchThen(last, to);
    addCall(last, method, args, BigInt(deposit), 0n, 4n);
  }
  if (last !== null)
    near.promiseReturn(
      thenCallBack(last, "run", { returns, repeat, panic: fail && "failed late" }, 3_000_000_000_000n),
    );
  else if (returns !== undefined) near.valueReturn(returns.repeat(repeat));
}

function scripted(method, honest) {
  const script = JSON.parse(near.storageRead(`?${method}`) ?? "null");
  if (script) perform(script);
  else honest();
}

const keepAll = () => near.valueReturn('"0"');
const unknown = () => near.valueReturn("null");

/** Sets what a method does; without a script it is honest again. */
export function set_script() {
  const { method, script } = input.own();
  near.storageWrite(`?${method}`, JSON.stringify(script ?? null));
}

export function run() {
  perform(input.own());
}

export function ft_transfer() {
  scripted("ft_transfer", token.ft_transfer);
}
export function ft_transfer_call() {
  scripted("ft_transfer_call", token.ft_transfer_call);
}
export function ft_resolve_transfer() {
  scripted("ft_resolve_transfer", token.ft_resolve_transfer);
}
export function ft_balance_of() {
  scripted("ft_balance_of", token.ft_balance_of);
}
export function ft_metadata() {
  scripted("ft_metadata", token.ft_metadata);
}
export function storage_deposit() {
  scripted("storage_deposit", token.storage_deposit);
}
export function ft_on_transfer() {
  scripted("ft_on_transfer", keepAll);
}
export function mft_on_transfer() {
  scripted("mft_on_transfer", keepAll);
}
export function get_token_address() {
  scripted("get_token_address", unknown);
}
export function get_token_decimals() {
  scripted("get_token_decimals", unknown);
}

export function near_deposit() {
  mint(near.predecessorAccountId(), near.attachedDeposit());
}
export function near_withdraw() {
  scripted("near_withdraw", () => {
    const amount = BigInt(input.own().amount);
    burn(near.predecessorAccountId(), amount);
    near.promiseReturn(sendNear(near.predecessorAccountId(), amount + 1n));
  });
}

/** As the new code of an upgrade, it is one whose migration fails. */
export function migrate() {
  near.storageWrite("STATE", "garbage");
  throw new Error("this migration fails");
}
