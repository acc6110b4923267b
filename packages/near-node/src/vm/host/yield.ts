// A yield is a call of the contract to itself that waits until the contract resumes it, or until it times out.
import { base58 } from "@scure/base";
import { limits, MAX_U64 } from "../../protocol/config.ts";
import type { Call } from "../call.ts";
import { hostError } from "../errors.ts";
import { appendCall, type PromisedCall, readMethodName } from "./actions.ts";
import { flag, type HostFunction, type HostFunctions, query } from "./define.ts";
import { addReceipt } from "./promises.ts";

function park(call: Call, dataId: string, promised: PromisedCall): bigint {
  const receiverId = call.context.accountId;
  call.gas.reserve(promised.gas);
  const receipt = { receiverId, actions: [], inputDataIds: [dataId], outputDataReceivers: [], isYield: true };
  const index = addReceipt(call, receipt, [receiverId]);
  appendCall(call, index, promised, 0n);
  return index;
}

function resumer(name: string, by: "dataId" | "yieldId"): HostFunction {
  return flag((call, idLength, idPointer, payloadLength, payloadPointer) => {
    const caller = call.enter(name);
    call.gas.pay("yield_resume_base");
    // The protocol charges by the length given, so a payload in a register overflows.
    call.gas.pay("yield_resume_byte", payloadLength);
    const [id, data] = [call.read(idLength, idPointer), call.read(payloadLength, payloadPointer)];
    const limit = limits.max_yield_payload_size;
    if (data.length > limit) throw hostError("YieldPayloadLength", { length: data.length, limit });
    if (id.length !== 32) throw hostError(by === "dataId" ? "DataIdMalformed" : "YieldIdMalformed");
    const dataId = caller.findYield(by, base58.encode(id));
    if (dataId) call.resumes.push({ dataId, data });
    return dataId !== undefined;
  });
}

export const yields: HostFunctions = {
  promise_yield_create: query((call, nameLength, namePointer, argsLength, argsPointer, gas, weight, register) => {
    const caller = call.enter("promise_yield_create");
    call.gas.pay("yield_create_base");
    const [name, args] = [readMethodName(call, nameLength, namePointer), call.read(argsLength, argsPointer)];
    call.gas.pay("yield_create_byte", name.length + args.length);
    const dataId = caller.newDataId();
    caller.openYield(dataId);
    const index = park(call, dataId, { name, args, deposit: 0n, gas, weight });
    call.writeRegister(register, base58.decode(dataId));
    return index;
  }),
  promise_yield_create_with_id: query(
    (call, nameLength, namePointer, argsLength, argsPointer, depositPointer, gas, weight, idLength, idPointer) => {
      const caller = call.enter("promise_yield_create_with_id");
      call.gas.pay("yield_create_with_id_base");
      const deposit = call.readAmount(depositPointer);
      const [name, args] = [readMethodName(call, nameLength, namePointer), call.read(argsLength, argsPointer)];
      const yieldId = call.read(idLength, idPointer);
      if (yieldId.length !== 32) throw hostError("YieldIdMalformed");
      call.gas.pay("yield_create_byte", name.length + args.length);
      const dataId = caller.newDataId();
      if (!caller.openYield(dataId, base58.encode(yieldId))) return MAX_U64;
      return park(call, dataId, { name, args, deposit, gas, weight });
    },
  ),
  promise_yield_resume: resumer("promise_yield_resume", "dataId"),
  promise_yield_resume_with_yield_id: resumer("promise_yield_resume_with_yield_id", "yieldId"),
};
