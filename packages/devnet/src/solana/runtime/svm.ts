import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Account, Address } from "./accounts.ts";

export interface SvmRequest {
  /** Wire bytes. Neither the signatures nor the blockhash are checked. */
  transaction: Uint8Array;
  /** Every existing account that it names, apart from litesvm's own programs and sysvars. */
  accounts: Map<Address, Account>;
  writable: Address[];
  slot: number;
  unixTime: number;
}

export interface CompiledCall {
  programIdIndex: number;
  accounts: number[];
  data: Uint8Array;
  /** 1 is a top-level instruction. */
  stackHeight: number;
}

export interface SvmResponse {
  /** As Rust prints it, such as `InstructionError(0, Custom(1))`. */
  error: string | undefined;
  logs: string[];
  computeUnits: number;
  returnData: { programId: Address; data: Uint8Array };
  /** The calls made by each top-level instruction. */
  inner: CompiledCall[][];
  /** The writable accounts afterwards. */
  accounts: Map<Address, Account | undefined>;
}

/**
 * On x86-64, litesvm returns from a program with the x87 floating-point stack marked full. The thread's next
 * `5.5 % 2.25` is then NaN, and V8 aborts with std::bad_alloc as soon as one of its hash tables grows
 * (https://github.com/LiteSVM/litesvm/issues/171). So litesvm gets a process of its own, with the two parts of V8
 * that grow such tables switched off.
 */
const V8_FLAGS = ["--no-allocation-site-pretenuring", "--no-opt"];
const ATTEMPTS = 3;

type Reply = { value: unknown } | { thrown: string } | { died: string };

/** litesvm as a pure function. Its process holds no state, so one that dies is replaced and asked again. */
export class Svm {
  #child: ChildProcess | undefined;
  #stderr = "";
  #stopped = false;

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** One request at a time: the ledger queues them. */
  run(request: SvmRequest): Promise<SvmResponse> {
    return this.#ask(request) as Promise<SvmResponse>;
  }

  /** The programs and sysvars that litesvm brings. */
  readBuiltins(addresses: Address[]): Promise<(Account | undefined)[]> {
    return this.#ask(addresses) as Promise<(Account | undefined)[]>;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    const child = this.#child;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  async #ask(request: SvmRequest | Address[]): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      if (this.#stopped) throw new Error("The Solana node has stopped");
      const reply = await this.#exchange(request);
      if ("value" in reply) return reply.value;
      if ("thrown" in reply) throw new Error(`litesvm failed: ${reply.thrown}`);
      if (attempt === ATTEMPTS) throw new Error(`litesvm's process ended (${reply.died}): ${this.#stderr.trim()}`);
    }
  }

  #exchange(request: SvmRequest | Address[]): Promise<Reply> {
    this.#child ??= this.#spawn();
    const child = this.#child;
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        child.off("message", settle).off("close", onClose);
        resolve(reply);
      };
      const onClose = (code: number | null, signal: string | null): void => settle({ died: `${signal ?? code}` });
      child.on("message", settle).on("close", onClose).send(request);
    });
  }

  #spawn(): ChildProcess {
    const child = fork(fileURLToPath(new URL("./svm-process.mjs", import.meta.url)), {
      execArgv: V8_FLAGS,
      env: { ...process.env, NODE_OPTIONS: "" },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    child.stderr?.on("data", (chunk: Buffer) => {
      this.#stderr = (this.#stderr + chunk).slice(-2000);
    });
    // A failed spawn or a write to a dead process is followed by "close", which reports it.
    child.on("error", () => {});
    child.once("close", () => {
      this.#child = undefined;
    });
    return child;
  }
}
