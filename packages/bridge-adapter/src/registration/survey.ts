// Reads the chains and says what is left of a registration. Nothing else decides what to do next, which is why a run
// can stop anywhere.
import { buildRegistration, getRegistrationCost, isRegistered, type UnsignedTransaction } from "@estuary/amm-client";
import { type ChainAddress, chainOf, type ForeignChain, localAddressOf, TGAS } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear, nearIdOf } from "../address.ts";
import type { BridgeEvent, ChainPort, ForeignTransaction, TokenDetails } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { describeForgotten, getLastDay } from "../light-client.ts";
import type { NearCalls } from "../near/calls.ts";
import { bridgeEvents, type NearBridgeEvent } from "../near/events.ts";
import { chainConfigOf, chainNameOf } from "../network.ts";
import { changeNodeAdvice, NoHistoryError } from "../no-history.ts";
import { getProof, type Proof } from "../proofs.ts";
import type { RegistrationRecord, RegistrationStep } from "./types.ts";

/** Round figures for showing costs and times: a NEAR call that verifies a proof or asks for a signature. */
const NEAR_STEP_GAS = 50n * TGAS;
const STEP_SECONDS = 15;

export interface Task extends Omit<RegistrationStep, "cost"> {
  estimate(): Promise<bigint>;
  /** Set while the task can only be waited for. Resolves to true when the chains are worth reading again. */
  wait?: () => Promise<boolean>;
  /** Called once every earlier task is done. */
  prepare?: (payer: ChainAddress) => Promise<ForeignTransaction | UnsignedTransaction>;
}

export interface Subject {
  adapter: BridgeAdapter;
  token: ChainAddress;
  details: TokenDetails;
  targets: ForeignChain[];
  record: RegistrationRecord;
  /** The hashes that this run has sent. */
  sentNow: Set<string>;
}

type Evidence<Kind extends BridgeEvent["kind"]> = { event?: BridgeEvent<Kind>; wait?: Task["wait"] };

/** The step's event, from the recorded transaction or else from a search. */
async function findEvidence<Kind extends "LogMetadata" | "DeployToken">(
  port: ChainPort,
  recorded: string | undefined,
  fits: (event: BridgeEvent) => boolean,
  search: () => Promise<BridgeEvent<Kind> | null>,
): Promise<Evidence<Kind>> {
  const transaction = recorded ? await port.getTransaction(recorded) : null;
  if (recorded && transaction?.status === "pending") {
    return { wait: async () => (await port.getTransaction(recorded))?.status !== "pending" };
  }
  return { event: (transaction?.events.find(fits) as BridgeEvent<Kind> | undefined) ?? (await search()) ?? undefined };
}

async function hasExpired(adapter: BridgeAdapter, { chain, txHash }: BridgeEvent): Promise<boolean> {
  const transaction = await (await adapter.port(chain)).getTransaction(txHash);
  return Boolean(transaction && (await getLastDay(adapter, chain, transaction))?.expired);
}

/**
 * A `LogMetadata` that can still be proved. One that the light client or the node has forgotten counts as none, since
 * anybody may log again. Not so one that this run paid for: the next would fare no better.
 */
async function findUsableLog(subject: Subject, port: ChainPort): Promise<Evidence<"LogMetadata">> {
  const { adapter, token, record, sentNow } = subject;
  const id = `log:${port.chain}`;
  const recorded = record.sent[id];
  const fits = (event: BridgeEvent): boolean => event.kind === "LogMetadata" && event.token === token;
  const find = (hash?: string): Promise<Evidence<"LogMetadata">> =>
    findEvidence(port, hash, fits, () => port.findLogMetadata(token));
  if (recorded && sentNow.has(recorded)) return find(recorded);

  // Somebody else may have logged it again since the recorded one.
  for (const hash of new Set([recorded, undefined])) {
    try {
      const evidence = await find(hash);
      if (!evidence.event || !(await hasExpired(adapter, evidence.event))) return evidence;
    } catch (error) {
      if (!(error instanceof NoHistoryError)) throw error;
    }
    delete record.sent[id];
  }
  return {};
}

function task(
  subject: Subject,
  kind: Task["kind"],
  chain: Task["chain"],
  rest: Pick<Task, "description" | "done"> & Partial<Task>,
): Task {
  const id = rest.id ?? `${kind}:${chain}`;
  return {
    id,
    kind,
    chain,
    seconds: STEP_SECONDS,
    estimate: async () => 0n,
    ...rest,
    txHash: rest.txHash ?? subject.record.sent[id],
  };
}

async function nearCost({ adapter }: Subject, deposit: Promise<bigint> | bigint): Promise<bigint> {
  const [amount, { gasPrice }] = await Promise.all([deposit, adapter.rpc.block()]);
  return amount + NEAR_STEP_GAS * gasPrice;
}

async function nearCalls({ adapter }: Subject, payer: ChainAddress): Promise<NearCalls> {
  const { createNearCalls } = await import("../near/calls.ts");
  return createNearCalls(adapter.network, localAddressOf(payer));
}

function ifTooOld(error: unknown): undefined {
  if (error instanceof NoHistoryError || (error instanceof BridgeError && error.code === "PROOF_EXPIRED")) return;
  throw error;
}

/** The wait for an event's proof, and the NEAR call that spends it. */
async function provenTasks(
  subject: Subject,
  chain: ForeignChain,
  kind: "deploy" | "bind",
  { event, done }: { event: BridgeEvent | undefined; done: boolean },
): Promise<Task[]> {
  const { adapter } = subject;
  const port = await adapter.port(chain);
  const name = chainNameOf(adapter.network, chain);
  const deposit = (): Promise<bigint> => adapter.bridge.getRequiredBalance(`${kind}_token`);

  /** Undefined if a reorganisation has dropped the event. It is read afresh, since one may also have moved it. */
  async function prove(): Promise<Proof | null | undefined> {
    const transaction = event && (await port.getTransaction(event.txHash));
    const current = transaction?.events.find(
      (each) => each.kind === event?.kind && "token" in each && "token" in event && each.token === event.token,
    );
    if (!current) return undefined;
    return transaction?.status === "final" ? getProof(adapter, current) : null;
  }
  const proof = done ? null : await prove();

  return [
    task(subject, "proof", chain, {
      description: `Wait until NEAR can verify that ${name} transaction`,
      done: done || Boolean(proof),
      seconds: chainConfigOf(adapter.network, chain).finalitySeconds,
      // Waiting does not cure what is too old. The next reading says what to do about it.
      wait: async () => (await prove().catch(ifTooOld)) !== null,
    }),
    task(subject, kind, "near", {
      id: kind === "bind" ? `bind:${chain}` : "deploy:near",
      description: kind === "bind" ? `Bind the ${name} copy on NEAR` : "Deploy the wrapped token on NEAR",
      done,
      estimate: () => nearCost(subject, deposit()),
      prepare: async (payer) => (await nearCalls(subject, payer))[`${kind}Token`](proof as Proof, await deposit()),
    }),
  ];
}

async function inboundTasks(subject: Subject, nearId: string | null): Promise<Task[]> {
  const { adapter, token } = subject;
  const chain = chainOf(token) as ForeignChain;
  const port = await adapter.port(chain);
  const name = chainNameOf(adapter.network, chain);
  const { event, wait } = nearId ? {} : await findUsableLog(subject, port);
  const log = task(subject, "log", chain, {
    description: `Log the token's metadata on ${name}`,
    done: Boolean(nearId ?? event),
    txHash: event?.txHash,
    wait,
    estimate: () => port.estimateCost("logMetadata"),
    prepare: (payer) => port.prepareLogMetadata(token, payer),
  });
  const [proof, deploy] = (await provenTasks(subject, chain, "deploy", { event, done: nearId !== null })) as [
    Task,
    Task,
  ];

  // The bridge records the token a few blocks before the account exists, and forgets it if the deployment fails.
  const exists = async (): Promise<boolean> => Boolean(nearId && (await adapter.rpc.account(nearId)));
  if (nearId && !(await exists())) {
    deploy.done = false;
    deploy.wait = async () => (await exists()) || (await adapter.bridge.getNearTokenId(token)) === null;
  }
  return [log, proof, deploy];
}

export type SignedMetadata = Extract<NearBridgeEvent, { kind: "LogMetadata" }>;

export function signedMetadataIn(events: NearBridgeEvent[], nearId: string | null): SignedMetadata | undefined {
  return events.filter((event) => event.kind === "LogMetadata").find(({ payload }) => payload.token === nearId);
}

/** The deployment on one chain, then the wait and the binding. */
async function copyTasks(
  subject: Subject,
  chain: ForeignChain,
  nearId: string | null,
  signed?: SignedMetadata,
): Promise<Task[]> {
  const { adapter, record } = subject;
  const port = await adapter.port(chain);
  const name = chainNameOf(adapter.network, chain);
  const bound = nearId !== null && (await adapter.bridge.getTokenAddress(nearId, chain)) !== null;
  const copy = nearId === null || bound ? null : await port.getDeployedToken(nearId);
  const fits = (event: BridgeEvent): boolean => event.kind === "DeployToken" && event.nearTokenId === nearId;
  const search = async (): Promise<BridgeEvent<"DeployToken"> | null> => copy && port.findDeployToken(copy);
  const { event, wait } = bound ? {} : await findEvidence(port, record.sent[`deploy:${chain}`], fits, search);
  // Found now, it saves paying for a signature that could never be used.
  if (!bound && !copy) port.checkDeployable?.(subject.details);
  if (copy && !event && !wait) {
    throw new BridgeError(
      "NEEDS_TRANSACTION",
      `${copy} is deployed but not bound, and its deployment is too old to find. Give that transaction's hash as "deploy:${chain}" in the record. ${changeNodeAdvice(chain)}`,
    );
  }
  if (event && (await hasExpired(adapter, event))) {
    const remedy = "A deployment cannot be repeated, so only the bridge's DAO can bind it now.";
    const problem = `${event.token} was deployed in ${event.txHash} and never bound. ${describeForgotten(adapter, chain)}`;
    throw new BridgeError("PROOF_EXPIRED", `${problem} ${remedy}`);
  }
  const deploy = task(subject, "deploy", chain, {
    description: `Deploy the token's copy on ${name}`,
    done: bound || Boolean(event),
    txHash: event?.txHash,
    wait,
    estimate: () => port.estimateCost("deployToken"),
    prepare: async (payer) =>
      port.prepareDeployToken((await import("../near/calls.ts")).toSigned(signed as SignedMetadata), payer),
  });
  return [deploy, ...(await provenTasks(subject, chain, "bind", { event, done: bound }))];
}

/** The bridge holds a NEAR token's locked supply, so it needs storage on it. Its own copies come with that. */
async function storageTask(subject: Subject, nearId: string): Promise<Task> {
  const { rpc, network } = subject.adapter;
  const bridgeId = network.near.bridge;
  return task(subject, "storage", "near", {
    description: "Register the bridge on the token",
    done: await isRegistered(rpc, nearId, bridgeId),
    estimate: () => getRegistrationCost(rpc, nearId),
    async prepare(payer) {
      const options = { accountId: localAddressOf(payer), contractId: nearId, forAccountId: bridgeId };
      const [transaction] = await buildRegistration(rpc, options);
      if (!transaction) throw new BridgeError("TRANSACTION_FAILED", "Somebody else has just registered the bridge.");
      return transaction;
    },
  });
}

export async function survey(subject: Subject): Promise<{ nearId: string | null; tasks: Task[] }> {
  const { adapter, token, targets, record } = subject;
  const { rpc, bridge, network } = adapter;
  // Asking for a NEAR transaction waits for its receipts, so that the views below see all that it did.
  const outcomeOf = async (id: string): ReturnType<typeof rpc.transaction> =>
    record.sent[id] ? rpc.transaction(record.sent[id], network.near.bridge) : null;
  const [logged] = await Promise.all(
    ["log:near", "deploy:near", ...targets.map((chain) => `bind:${chain}`)].map(outcomeOf),
  );

  const nearId = isOnNear(token) ? nearIdOf(token, network.near.wnear) : await bridge.getNearTokenId(token);
  const tasks = isOnNear(token) ? [] : await inboundTasks(subject, nearId);
  if (targets.length === 0) return { nearId, tasks };

  const signed = logged ? signedMetadataIn(bridgeEvents(logged, network.near.bridge), nearId) : undefined;
  const copies = (await Promise.all(targets.map((chain) => copyTasks(subject, chain, nearId, signed)))).flat();
  const deployments = copies.filter(({ kind }) => kind === "deploy");
  if (nearId && isOnNear(token)) tasks.push(await storageTask(subject, nearId));
  const log = task(subject, "log", "near", {
    description: "Have the bridge sign the token's metadata on NEAR",
    done: Boolean(signed) || deployments.every(({ done, wait }) => done || wait),
    estimate: () => nearCost(subject, 1n),
    prepare: async (payer) => (await nearCalls(subject, payer)).logMetadata(nearId as string),
  });
  // One signature serves every chain. All deployments go first, so that their waits for finality overlap.
  return { nearId, tasks: [...tasks, log, ...deployments, ...copies.filter(({ kind }) => kind !== "deploy")] };
}
