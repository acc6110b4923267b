// Sets the bridge up through the methods that the stand-in shares with Omni Bridge's own wasm, so that either fits.
import { type Action, functionCall } from "@estuary/amm-client";
import { type ChainAddress, chainOf, TGAS } from "@estuary/amm-contracts";
import { accountNamed, DEMO_RELAYER, TREASURY } from "../accounts.ts";
import { nearWasm } from "../assets.ts";
import { guardianAddresses } from "../wormhole/vaa.ts";
import { NEAR, type NearChain } from "./chain.ts";
import { NEAR_IDS } from "./ids.ts";
import { MPC_SEED } from "./mpc.ts";

const CONTRACT_BALANCE = 1_000n * NEAR;
/** A deployer gives each token 10 NEAR. */
const DEPLOYER_BALANCE = 1_000_000n * NEAR;
/** Pays for about 20,000 outbound transfers waiting at once. */
const RELAYER_STORAGE = 100n * NEAR;

function call(method: string, args: object, deposit = 0n): Action {
  return functionCall(method, args, 10n * TGAS, deposit);
}

/** Everything that the bridge calls: provers, light client, signer, token deployers and wNEAR. */
export async function installNeighbours(near: NearChain): Promise<void> {
  const services = nearWasm("services");
  const token = nearWasm("token");

  async function install(id: string, code: Uint8Array, actions: Action[], balance = CONTRACT_BALANCE): Promise<void> {
    await near.createAccount(id, balance, code);
    if (actions.length > 0) await near.send(id, id, actions);
  }

  async function installDeployer(id: string): Promise<void> {
    await install(id, services, [call("init_deployer", { controller: NEAR_IDS.bridge })], DEPLOYER_BALANCE);
    const Data = { account_id: id, data_key: btoa("code"), value: Buffer.from(token).toString("base64") };
    await near.rpc.request("sandbox_patch_state", { records: [{ Data }] });
  }

  const receiptProver = { light_client: NEAR_IDS.lightClient, chain: "eth" };
  const registerBridge = call("storage_deposit", { account_id: NEAR_IDS.bridge }, NEAR);
  await Promise.all([
    installDeployer(NEAR_IDS.ethDeployer),
    installDeployer(NEAR_IDS.deployer),
    install(NEAR_IDS.lightClient, services, []),
    install(NEAR_IDS.receiptProver, services, [call("init_prover", receiptProver)]),
    install(NEAR_IDS.vaaProver, services, [call("init_prover", { guardians: guardianAddresses() })]),
    install(NEAR_IDS.signer, services, [call("init_signer", { seed: MPC_SEED })]),
    install(NEAR_IDS.wnear, token, [call("new_wnear", {}), registerBridge]),
  ]);
}

/** The operator becomes the bridge's DAO. `emitters` are the bridge's contracts on the other chains. */
export async function initializeBridge(near: NearChain, emitters: ChainAddress[]): Promise<void> {
  const operator = accountNamed("operator").near.accountId;
  const relayers = ["relayer", TREASURY, DEMO_RELAYER].map((name) => accountNamed(name).near.accountId);

  await near.send(operator, NEAR_IDS.bridge, [
    call("new", { mpc_signer: NEAR_IDS.signer, wnear_account_id: NEAR_IDS.wnear }),
    call("acl_grant_role", { role: "PauseManager", account_id: operator }),
    // The bridge pays for transfers that wait for funds out of its own balance.
    call("storage_deposit", { account_id: NEAR_IDS.bridge }, NEAR),
    ...relayers.flatMap((account_id) => [
      call("acl_grant_role", { role: "UnrestrictedRelayer", account_id }),
      call("storage_deposit", { account_id }, RELAYER_STORAGE),
    ]),
    ...emitters.flatMap((address) => {
      const chain = chainOf(address);
      const eth = chain === "eth";
      return [
        call("add_factory", { address }),
        call("add_prover", { chain, account_id: eth ? NEAR_IDS.receiptProver : NEAR_IDS.vaaProver }),
        call("add_token_deployer", { chain, account_id: eth ? NEAR_IDS.ethDeployer : NEAR_IDS.deployer }),
      ];
    }),
  ]);
}
