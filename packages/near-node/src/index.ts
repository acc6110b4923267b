export { type AccountPatch, fastForward, patchAccount } from "./control.ts";
export { type Sandbox, type SandboxOptions, startSandbox } from "./sandbox.ts";
