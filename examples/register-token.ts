// Makes a token bridgeable between its own chain, NEAR and Base. Running it again resumes, and pays nothing twice.
import { planRegistration, registerToken } from "@estuary/bridge-adapter";
import { adapter, signersOf } from "./devnet.ts";

const [token] = process.argv.slice(2);
if (!token) throw new Error('Give the token, such as the eth:0x… that `estuary dev` prints after "To register".');
const request = { token, chains: ["base" as const] };

const plan = await planRegistration(adapter, request);
for (const { description, done, cost, chain } of plan.steps) {
  console.log(`${description}: ${done ? "done" : `${cost} units of ${chain}'s coin`}`);
}

const { addresses } = await registerToken(adapter, { ...request, signers: signersOf("issuer") });
console.log(`${plan.token.symbol} is ${Object.values(addresses).join(", ")}`);
