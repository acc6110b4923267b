import exchangeUrl from "@estuary/amm-contracts/build/exchange.wasm?url";
import tokenUrl from "@estuary/amm-contracts/build/token.wasm?url";

/** The contract's code as it was built with this console. */
export async function fetchContract(name: "exchange" | "token"): Promise<Uint8Array> {
  const response = await fetch(name === "exchange" ? exchangeUrl : tokenUrl);
  if (!response.ok)
    throw new Error(`The ${name} contract could not be fetched (HTTP ${response.status}). Reload the page.`);
  return new Uint8Array(await response.arrayBuffer());
}
