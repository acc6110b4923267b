// Logs and panics.
import { asBuffer, decodeUtf8 } from "../../protocol/bytes.ts";
import { limits, MAX_U64 } from "../../protocol/config.ts";
import type { Call } from "../call.ts";
import { hostError } from "../errors.ts";
import { type HostFunction, type HostFunctions, procedure, withU32Params } from "./define.ts";

/** Every text read here, a panic's too, must fit in what is left of the call's allowance for logs. */
function checkLength(call: Call, length: bigint | number): void {
  const total = BigInt(call.logBytes) + BigInt(length);
  if (total > limits.max_total_log_length) {
    throw hostError("TotalLogLengthExceeded", {
      length: total > MAX_U64 ? MAX_U64 : total,
      limit: limits.max_total_log_length,
    });
  }
}

/** Reads up to a zero character, paying for each character separately. */
function readTerminated(call: Call, pointer: bigint, width: number): Uint8Array {
  let length = 0;
  while (call.readMemory(pointer + BigInt(length), width).some((byte) => byte !== 0)) {
    length += width;
    checkLength(call, length);
  }
  return call.window(pointer, length).slice();
}

function readUtf8(call: Call, length: bigint, pointer: bigint): string {
  call.gas.pay("utf8_decoding_base");
  if (length !== MAX_U64) checkLength(call, length);
  const bytes = length === MAX_U64 ? readTerminated(call, pointer, 1) : call.readMemory(pointer, length);
  call.gas.pay("utf8_decoding_byte", bytes.length);
  const text = decodeUtf8(bytes);
  if (text === undefined) throw hostError("BadUTF8");
  return text;
}

function readUtf16(call: Call, length: bigint, pointer: bigint): string {
  call.gas.pay("utf16_decoding_base");
  const bytes = length === MAX_U64 ? readTerminated(call, pointer, 2) : call.readMemory(pointer, length);
  if (bytes.length % 2) throw hostError("BadUTF16");
  checkLength(call, bytes.length);
  call.gas.pay("utf16_decoding_byte", bytes.length);
  const text = asBuffer(bytes).toString("utf16le");
  if (/\p{Surrogate}/u.test(text)) throw hostError("BadUTF16");
  return text;
}

function checkCount(call: Call): void {
  if (call.logs.length >= limits.max_number_logs)
    throw hostError("NumberOfLogsExceeded", { limit: limits.max_number_logs });
}

function log(call: Call, message: string, unpaidPrefix = ""): void {
  const bytes = Buffer.byteLength(message);
  call.gas.pay("log_base");
  call.gas.pay("log_byte", bytes);
  call.logBytes += unpaidPrefix.length + bytes;
  // nearcore reports a length that counts this message twice.
  if (call.logBytes > limits.max_total_log_length) checkLength(call, unpaidPrefix.length + bytes);
  call.logs.push(unpaidPrefix + message);
}

const logger = (read: typeof readUtf8): HostFunction =>
  procedure((call, length, pointer) => {
    call.gas.pay("base");
    checkCount(call);
    log(call, read(call, length, pointer));
  });

export const logs: HostFunctions = {
  log_utf8: logger(readUtf8),
  log_utf16: logger(readUtf16),
  panic: procedure((call) => {
    call.gas.pay("base");
    throw hostError("GuestPanic", { panic_msg: "explicit guest panic" });
  }),
  panic_utf8: procedure((call, length, pointer) => {
    call.gas.pay("base");
    throw hostError("GuestPanic", { panic_msg: readUtf8(call, length, pointer) });
  }),
  /** AssemblyScript's panic. Its strings have their length in the four bytes before them. */
  abort: withU32Params(
    procedure((call, messagePointer, filePointer, line, column) => {
      call.gas.pay("base");
      if (messagePointer < 4n || filePointer < 4n) throw hostError("BadUTF16");
      checkCount(call);
      const lengthAt = (pointer: bigint): bigint => BigInt(asBuffer(call.readMemory(pointer - 4n, 4)).readUInt32LE());
      const [messageLength, fileLength] = [lengthAt(messagePointer), lengthAt(filePointer)];
      const [text, file] = [readUtf16(call, messageLength, messagePointer), readUtf16(call, fileLength, filePointer)];
      const message = `${text}, filename: "${file}" line: ${line} col: ${column}`;
      log(call, message, "ABORT: ");
      throw hostError("GuestPanic", { panic_msg: message });
    }),
  ),
  /** Only sandboxes have it. It is free, and goes to the node's own log. */
  sandbox_debug_log: procedure((call, length, pointer) => {
    const text = decodeUtf8(call.window(pointer, length).slice());
    if (text === undefined) throw hostError("BadUTF8");
    console.error(`${call.context.accountId}: ${JSON.stringify(text)}`);
  }),
};
