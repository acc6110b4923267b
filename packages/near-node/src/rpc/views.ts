// The protocol's values as the RPC writes them.
import { sha256, toBase64, ZERO_HASH } from "../protocol/bytes.ts";
import { signatureText } from "../protocol/keys.ts";
import type {
  AccessKey,
  Account,
  Action,
  GasProfile,
  GlobalContractId,
  Json,
  Outcome,
  Receipt,
  Transaction,
} from "../protocol/types.ts";

export type View = Record<string, Json>;

export function accountView({ amount, locked, storageUsage, contract }: Account): View {
  return {
    amount: `${amount}`,
    locked: `${locked}`,
    code_hash: contract?.by === "local" ? contract.id : ZERO_HASH,
    storage_usage: storageUsage,
    storage_paid_at: 0,
    ...(contract?.by === "hash" && { global_contract_hash: contract.id }),
    ...(contract?.by === "account" && { global_contract_account_id: contract.id }),
  };
}

export function accessKeyView({ nonce, permission, gas }: AccessKey): View {
  const limits = permission !== "FullAccess" && {
    allowance: permission.allowance === null ? null : `${permission.allowance}`,
    receiver_id: permission.receiverId,
    method_names: permission.methodNames,
  };
  if (!gas) return { nonce: Number(nonce), permission: limits ? { FunctionCall: limits } : "FullAccess" };
  const details = { balance: `${gas.balance}`, num_nonces: gas.nonceCount, ...limits };
  return { nonce: Number(nonce), permission: { [limits ? "GasKeyFunctionCall" : "GasKeyFullAccess"]: details } };
}

const globalIdView = ({ by, id }: GlobalContractId): Json => ({ [by === "hash" ? "hash" : "account_id"]: id });

/** @param inDelegate nearcore shows deployed code as its hash, except inside a meta transaction. */
function actionView(action: Action, inDelegate: boolean): Json {
  const code = (bytes: Uint8Array): string => toBase64(inDelegate ? bytes : sha256(bytes));
  switch (action.kind) {
    case "CreateAccount":
      return inDelegate ? { CreateAccount: {} } : "CreateAccount";
    case "DeployContract":
      return { DeployContract: { code: code(action.code) } };
    case "FunctionCall": {
      const { methodName, args, gas, deposit } = action;
      return {
        FunctionCall: { method_name: methodName, args: toBase64(args), gas: Number(gas), deposit: `${deposit}` },
      };
    }
    case "Transfer":
      return { Transfer: { deposit: `${action.deposit}` } };
    case "Stake":
      return { Stake: { stake: `${action.stake}`, public_key: action.publicKey } };
    case "AddKey":
      return { AddKey: { public_key: action.publicKey, access_key: accessKeyView(action.accessKey) } };
    case "TransferToGasKey":
      return { TransferToGasKey: { public_key: action.publicKey, deposit: `${action.deposit}` } };
    case "WithdrawFromGasKey":
      return { WithdrawFromGasKey: { public_key: action.publicKey, amount: `${action.amount}` } };
    case "DeleteKey":
      return { DeleteKey: { public_key: action.publicKey } };
    case "DeleteAccount":
      return { DeleteAccount: { beneficiary_id: action.beneficiaryId } };
    case "Delegate": {
      const delegate_action = {
        sender_id: action.senderId,
        receiver_id: action.receiverId,
        actions: action.actions.map((inner) => actionView(inner, true)),
        nonce: Number(action.nonce),
        max_block_height: Number(action.maxBlockHeight),
        public_key: action.publicKey,
      };
      const signature = signatureText(action.signature);
      if (action.version === 1) return { Delegate: { delegate_action, signature } };
      const plain = { nonce: delegate_action.nonce };
      const nonce: Json =
        action.nonceIndex === undefined
          ? { Nonce: plain }
          : { GasKeyNonce: { ...plain, nonce_index: action.nonceIndex } };
      return { DelegateV2: { delegate_action: { V2: { ...delegate_action, nonce } }, signature } };
    }
    case "DeployGlobalContract":
      return {
        [action.by === "hash" ? "DeployGlobalContract" : "DeployGlobalContractByAccountId"]: {
          code: code(action.code),
        },
      };
    case "UseGlobalContract": {
      const { by, id } = action.contract;
      return by === "hash"
        ? { UseGlobalContract: { code_hash: id } }
        : { UseGlobalContractByAccountId: { account_id: id } };
    }
    case "DeterministicStateInit": {
      const data = Object.fromEntries(action.data.map((entry) => entry.map(toBase64)));
      return { DeterministicStateInit: { code: globalIdView(action.contract), data, deposit: `${action.deposit}` } };
    }
  }
}

export function transactionView(tx: Transaction): View {
  return {
    signer_id: tx.signerId,
    public_key: tx.publicKey,
    nonce: Number(tx.nonce),
    receiver_id: tx.receiverId,
    actions: tx.actions.map((action) => actionView(action, false)),
    priority_fee: 0,
    signature: signatureText(tx.signature),
    hash: tx.hash,
    ...(tx.nonceIndex !== undefined && { nonce_index: tx.nonceIndex }),
    ...(tx.strictNonce && { nonce_mode: "strict" }),
  };
}

export function receiptView(receipt: Receipt): View {
  const header = {
    predecessor_id: receipt.predecessorId,
    receiver_id: receipt.receiverId,
    receipt_id: receipt.id,
    priority: 0,
  };
  if (receipt.kind === "Data") {
    const data = receipt.data && toBase64(receipt.data);
    return {
      ...header,
      receipt: { Data: { data_id: receipt.dataId, data, is_promise_resume: receipt.isResume ?? false } },
    };
  }
  const Action = {
    signer_id: receipt.signerId,
    signer_public_key: receipt.signerPublicKey,
    gas_price: `${receipt.gasPrice}`,
    output_data_receivers: receipt.outputDataReceivers.map(({ dataId, receiverId }) => ({
      data_id: dataId,
      receiver_id: receiverId,
    })),
    input_data_ids: receipt.inputDataIds,
    actions: receipt.actions.map((action) => actionView(action, false)),
    is_promise_yield: receipt.isYield ?? false,
    ...(receipt.refundTo && { refund_to: receipt.refundTo }),
  };
  return { ...header, receipt: { Action } };
}

function profileView({ action, host }: GasProfile): Json {
  const rows = (cost_category: string, costs: Record<string, number>): Json[] =>
    Object.entries(costs)
      .map(([name, gas]) => ({ cost_category, cost: name.toUpperCase(), gas_used: `${gas}` }))
      .sort((a, b) => (a.cost < b.cost ? -1 : 1));
  return [...rows("ACTION_COST", action), ...rows("WASM_HOST_COST", host)];
}

const CONTRACT_KINDS = { local: "local", hash: "global_hash", account: "global_account_id" };
const contractView = (contract: Account["contract"]): Json =>
  contract && { [CONTRACT_KINDS[contract.by]]: contract.id };

export function outcomeView(outcome: Outcome, blockHash: string): View {
  const { profile, contracts = [] } = outcome;
  return {
    proof: [],
    block_hash: blockHash,
    id: outcome.id,
    outcome: {
      logs: outcome.logs,
      receipt_ids: outcome.receiptIds,
      gas_burnt: outcome.gasBurnt,
      tokens_burnt: `${outcome.tokensBurnt}`,
      executor_id: outcome.executorId,
      status: outcome.status,
      metadata: profile
        ? { version: 4, gas_profile: profileView(profile), contracts: contracts.map(contractView) }
        : { version: 1, gas_profile: null },
    },
  };
}
