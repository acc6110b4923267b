import type { ChainAddress } from "@estuary/amm-contracts";
import { z } from "zod";

const hex = z.templateLiteral(["0x", z.string()]);

const testAccountSchema = z.object({
  name: z.string(),
  near: z.object({ accountId: z.string(), secretKey: z.string() }),
  evm: z.object({ address: hex, privateKey: hex }),
  sol: z.object({ address: z.string(), secretKey: z.array(z.number()) }),
});

const offerSchema = z.object({ wallets: z.array(testAccountSchema), unregisteredTokens: z.array(z.string()) });

/** Its keys are public, and good only on the network whose faucet hands them out. */
export type TestAccount = z.infer<typeof testAccountSchema>;
export type FaucetOffer = z.infer<typeof offerSchema>;

async function ask(url: string, init?: RequestInit): Promise<unknown> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw new Error("The faucet is not answering. It serves only the address that the console was started at.", {
      cause,
    });
  });
  const body = await response.json();
  if (!response.ok) throw new Error(`The faucet refused: ${body.error}`);
  return body;
}

export async function getFaucetOffer(faucetUrl: string): Promise<FaucetOffer> {
  return offerSchema.parse(await ask(`${faucetUrl}/wallets`));
}

export async function requestFunds(faucetUrl: string, address: ChainAddress): Promise<void> {
  const headers = { "content-type": "application/json" };
  await ask(`${faucetUrl}/fund`, { method: "POST", headers, body: JSON.stringify({ address }) });
}

/** Starts the id of a test wallet in all three standards. The account's name follows. */
export const TEST_WALLET_PREFIX = "dev.estuary.test-wallet.";
