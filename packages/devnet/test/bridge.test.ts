// The suites share one devnet. With OMNI_BRIDGE_WASM set they run on Omni Bridge's own NEAR contract, which is how
// the stand-in is held to the real one's behaviour.
import { afterAll, beforeAll } from "vitest";
import { startBench } from "./bench.ts";
import { controlsSuite } from "./controls.suite.ts";
import { fillsSuite } from "./fills.suite.ts";
import { inboundSuite } from "./inbound.suite.ts";
import { outboundSuite } from "./outbound.suite.ts";
import { proofsSuite } from "./proofs.suite.ts";

let bench: Awaited<ReturnType<typeof startBench>>;
beforeAll(async () => {
  bench = await startBench();
});
afterAll(() => bench?.devnet.stop());

for (const suite of [inboundSuite, proofsSuite, outboundSuite, controlsSuite, fillsSuite]) suite(() => bench);
