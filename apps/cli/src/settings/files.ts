import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { replaceFile as replace } from "@estuary/files";
import { CliError, codeOf, messageOf } from "../terminal/errors.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EEXIST: "it exists already",
};

/** Where named networks and the records of registrations are kept. */
export function inHome(...path: string[]): string {
  return join(resolve(process.env.ESTUARY_HOME || join(homedir(), ".estuary")), ...path);
}

/** Whether a name from a server or a config can be one part of a path. */
export function isPlainName(name: string): boolean {
  return /^\w[\w.-]{0,99}$/.test(name);
}

function explained<Result>(verb: string, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new CliError("BAD_FILE", `Cannot ${verb} ${file}: ${CAUSES[codeOf(error) ?? ""] ?? messageOf(error)}.`);
  }
}

/** Reads no more than the limit, even from a pipe, which is how a password manager hands over a key. */
export function readBytes(file: string, maxBytes = 1_000_000): Buffer {
  return explained("read", file, () => {
    const buffer = Buffer.alloc(maxBytes + 1);
    const descriptor = openSync(file, "r");
    try {
      for (let length = 0; length <= maxBytes; ) {
        const count = readSync(descriptor, buffer, length, buffer.length - length, null);
        if (count === 0) return buffer.subarray(0, length);
        length += count;
      }
      throw new Error(`it is larger than the limit of ${maxBytes.toLocaleString("en")} bytes`);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function replaceFile(file: string, text: string, mode?: number): void {
  explained("write", file, () => replace(file, text, mode));
}

export function createFile(file: string, text: string): void {
  explained("write", file, () => writeFileSync(file, text, { flag: "wx" }));
}
