// Tokens and addresses that are not what they seem, on a running devnet.
import { readFileSync } from "node:fs";
import {
  buildAddLiquidity,
  buildCreatePool,
  buildCreateToken,
  createdPoolId,
  createNearRpc,
  sendTransactions,
} from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { localAddressOf } from "@estuary/amm-contracts";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { encodeFunctionData, keccak256, toHex } from "viem";
import { accountNamed, TREASURY } from "../../../packages/devnet/src/accounts.ts";
import { evmArtifact } from "../../../packages/devnet/src/assets.ts";
import { createEvmClient, createEvmSender } from "../../../packages/devnet/src/evm/client.ts";

/** EVM code: it answers 1 to anything, as a Safe does for its threshold; it does nothing; it reverts. */
export const CODE = { wallet: "0x600160005260206000f3", inert: "0x00", refusing: "0x60006000fd" };

/** An EVM address that nothing has touched, the same for one name on every run. */
export const unusedAddress = (name) => keccak256(toHex(name)).slice(0, 42);

export function createOddities({ network, accounts }) {
  const rpc = createNearRpc({ url: network.near.rpcUrl });
  const exchange = { rpc, exchangeId: network.near.exchange };
  const { accountId } = accounts.provider.near;
  const send = async (transactions) =>
    sendTransactions(createKeySigner({ rpc, ...accounts.provider.near }), await transactions);
  const clientOn = (chain) => createEvmClient(network.evm[chain].rpcUrl);

  return {
    setCode: (chain, address, bytecode) => clientOn(chain).setCode({ address, bytecode }),

    pauseDeliveries(chain, paused) {
      const { chainId, bridge } = network.evm[chain];
      const admin = createEvmSender(clientOn(chain), chainId, accountNamed(`${TREASURY}-${chain}`).evm.privateKey);
      const { abi } = evmArtifact("Bridge");
      return admin.send({
        to: bridge,
        data: encodeFunctionData({ abi, functionName: "pause", args: [paused ? 2n : 0n] }),
      });
    },

    /** Deploys one of the devnet's contracts on Ethereum, owned by the issuer. */
    async deploy(contract, args = ["Odd", "ODD", 6]) {
      const owner = createEvmSender(clientOn("eth"), network.evm.eth.chainId, accounts.issuer.evm.privateKey);
      const to = await owner.deploy(contract, args);
      const { abi } = evmArtifact(contract);
      return {
        address: `eth:${to.toLowerCase()}`,
        call: (functionName, ...values) => {
          const local = values.map((value) => (typeof value === "string" ? localAddressOf(value) : value));
          return owner.send({ to, data: encodeFunctionData({ abi, functionName, args: local }) });
        },
      };
    },

    /** A token on NEAR that the liquidity provider holds all of. */
    async launch(name, { symbol, decimals, publicKey }) {
      const tokenId = `${name}.${accountId}`;
      const metadata = { name: symbol, symbol, decimals };
      const code = readFileSync(TOKEN_WASM_PATH);
      await send(buildCreateToken(rpc, { accountId, tokenId, code, publicKey, metadata, totalSupply: 10n ** 30n }));
      return tokenId;
    },

    /** @param reserves Raw amounts, by token. */
    async openPool(reserves, options) {
      const tokens = Object.keys(reserves);
      const outcomes = await send(buildCreatePool(exchange, { accountId, tokens, feeBps: 1, ...options }));
      const poolId = createdPoolId(outcomes, exchange.exchangeId);
      await send(buildAddLiquidity(exchange, { accountId, poolId, amounts: Object.values(reserves) }));
      return poolId;
    },

    /** What an issuer does by deploying new code over a token. */
    async correctDecimals(tokenId, decimals) {
      const query = { request_type: "view_state", account_id: tokenId, prefix_base64: "", finality: "optimistic" };
      const { values } = await rpc.request("query", query);
      const { key, value } = values.find((record) => atob(record.value).includes('"decimals"'));
      const corrected = btoa(atob(value).replace(/"decimals":\d+/, `"decimals":${decimals}`));
      const records = [{ Data: { account_id: tokenId, data_key: key, value: corrected } }];
      await rpc.request("sandbox_patch_state", { records });
    },
  };
}
