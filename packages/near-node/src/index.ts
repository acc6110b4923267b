export { type AccountPatch, fastForward, patchAccount, setBlockTime } from "./control.ts";
export { type Sandbox, type SandboxOptions, startSandbox } from "./sandbox.ts";
