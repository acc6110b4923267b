export { type LockAttempt, tryLock } from "./lock.ts";
export { replaceFile } from "./replace-file.ts";
