import { getTokenBalance } from "@estuary/amm-client";
import { type ChainAddress, chainOf, localAddressOf, parseChainAddress } from "@estuary/amm-contracts";
import { U128_MAX } from "@estuary/amm-math";
import { isNativeCoin, nativeCoinOf, parseTokenAddress } from "@estuary/bridge-adapter";
import { accountNamed, TREASURY } from "./accounts.ts";
import { type Chains, GAS_MONEY } from "./chains.ts";
import type { Devnet, Grant } from "./devnet.ts";
import { DevnetError } from "./errors.ts";
import type { DevnetChain } from "./local-chain.ts";
import { GRANT_DOLLARS, worth } from "./seed/catalogue.ts";
import { entriesOf, type SeededTokens } from "./seed/seeded.ts";
import { allFinished } from "./teardown.ts";
import type { Treasury } from "./treasury.ts";

const COINS = {
  near: { symbol: "NEAR", decimals: 24 },
  eth: { symbol: "ETH", decimals: 18 },
  base: { symbol: "ETH", decimals: 18 },
  sol: { symbol: "SOL", decimals: 9 },
};

function refuse(message: string): never {
  throw new DevnetError("BAD_ARGUMENT", message);
}

function holderOf(token: ChainAddress, text: string): ChainAddress {
  const holder = parseChainAddress(text) ?? refuse(`${JSON.stringify(text)} is not a valid chain:address.`);
  return chainOf(holder) === chainOf(token) ? holder : refuse(`${token} and ${holder} are on different chains.`);
}

export function createFunds(
  chains: Chains,
  treasury: Treasury,
  tokens: SeededTokens,
): Pick<Devnet, "mint" | "fund" | "balanceOf"> {
  const { near } = chains;

  async function mintOnNear(token: ChainAddress, accountId: string, amount: bigint): Promise<void> {
    if (isNativeCoin(token)) {
      await near.send(accountNamed(TREASURY).near.accountId, accountId, [{ type: "Transfer", deposit: amount }]);
      return;
    }
    const seeded = entriesOf(tokens).find(([, { addresses }]) => addresses.near === token);
    await treasury.pay(seeded?.[1] ?? refuse(`${token} is not one of this devnet's seeded tokens.`), [
      [accountId, amount],
    ]);
  }

  async function mint(tokenText: ChainAddress, to: ChainAddress, amount: bigint): Promise<void> {
    const token = parseTokenAddress(tokenText);
    const holder = holderOf(token, to);
    if (amount <= 0n || amount > U128_MAX) refuse("The amount must be above zero and fit 128 bits.");
    if (chainOf(token) === "near") return mintOnNear(token, localAddressOf(holder), amount);
    return chains.foreign(chainOf(token)).mint(token, holder, amount);
  }

  return {
    mint,

    async fund(address) {
      const holder = holderOf(address, address);
      const chain = chainOf(holder) as DevnetChain | "near";
      const id = localAddressOf(holder);
      if (chain !== "near") chains.foreign(chain);
      // A transfer creates an implicit account, but a named one must exist.
      else if (!/^(?:[0-9a-f]{64}|0x[0-9a-f]{40})$/.test(id) && !(await near.rpc.account(id))) {
        refuse(`The account ${id} does not exist on this devnet.`);
      }

      const grants: Grant[] = [{ token: nativeCoinOf(chain), ...COINS[chain], amount: GAS_MONEY[chain] }];
      for (const [key, { origin, addresses, symbol, decimals }] of entriesOf(tokens)) {
        const token = chain === "near" ? addresses.near : origin;
        if (!token || chainOf(token) !== chain || isNativeCoin(token)) continue;
        grants.push({ token, symbol, decimals, amount: worth(key, GRANT_DOLLARS) });
      }
      await allFinished(grants.map(({ token, amount }) => mint(token, holder, amount)));
      return grants;
    },

    async balanceOf(tokenText, owner) {
      const token = parseTokenAddress(tokenText);
      const holder = holderOf(token, owner);
      if (chainOf(token) !== "near") return chains.foreign(chainOf(token)).balanceOf(token, holder);
      if (isNativeCoin(token)) return (await near.rpc.account(localAddressOf(holder)))?.balance ?? 0n;
      return getTokenBalance(near.rpc, localAddressOf(token), localAddressOf(holder));
    },
  };
}
