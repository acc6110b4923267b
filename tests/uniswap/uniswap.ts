// Uniswap v3's own factory and pool on anvil, as built in their npm package. Only their answers are used.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import solc from "solc";
import { createWalletClient, http, publicActions } from "viem";
import { startAnvil } from "../../packages/devnet/src/evm/anvil.ts";

const FACTORY = "@uniswap/v3-core/artifacts/contracts/UniswapV3Factory.sol/UniswapV3Factory.json";
const KINDS = ["change", "swap", "refused"];

function compileDriver() {
  const input = {
    language: "Solidity",
    sources: { driver: { content: readFileSync(new URL("Driver.sol", import.meta.url), "utf8") } },
    settings: { evmVersion: "cancun", outputSelection: { driver: { Driver: ["abi", "evm.bytecode.object"] } } },
  };
  const { contracts, errors } = JSON.parse(solc.compile(JSON.stringify(input)));
  if (!contracts?.driver) throw new Error(errors.map((error) => error.formattedMessage).join("\n"));
  return { abi: contracts.driver.Driver.abi, bytecode: `0x${contracts.driver.Driver.evm.bytecode.object}` };
}

export async function startUniswap() {
  const { abi, bytecode } = compileDriver();
  const anvil = await startAnvil({ chainId: 31_337, port: 0 });
  try {
    const client = createWalletClient({ transport: http(anvil.rpcUrl, { timeout: 120_000 }) }).extend(publicActions);
    const [account] = await client.getAddresses();
    const args = [createRequire(import.meta.url)(FACTORY).bytecode];
    const hash = await client.deployContract({ abi, bytecode, args, account, chain: null, gas: 20_000_000n });
    const { contractAddress: address } = await client.waitForTransactionReceipt({ hash, pollingInterval: 100 });

    /** Uniswap's row for each step of a sequence, and one for the pool at its end. */
    function run({ feeBps, sqrtPrice, protocolShareBps, steps }) {
      const calls = steps.map(({ kind, lower = 0, upper = 0, amount, down = false }) => ({
        kind: KINDS.indexOf(kind),
        ...{ lower, upper, amount, down },
      }));
      const divisor = protocolShareBps && 10_000 / protocolShareBps;
      const terms = [feeBps * 100, sqrtPrice, divisor, calls];
      return client.readContract({ address, abi, functionName: "run", args: terms, gas: 1_000_000_000n });
    }
    return { run, stop: anvil.stop };
  } catch (error) {
    await anvil.stop();
    throw error;
  }
}
