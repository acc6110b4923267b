import { argument, failed, takeFailure, textArgument } from "./arguments";
import { newBool } from "./values";

/** Runs a table from src/bundle/automaton.ts, the first argument, over the second. It stands in for `pattern.test`. */
export function native_matches(argc: i32, argv: usize): u64 {
  const text = textArgument(argument(argc, argv, 1), 0);
  if (failed) return takeFailure();
  const columns = load<usize>(argv) + STRING_CHARACTERS;
  const width = <usize>load<u8>(columns, 128);
  const rows = columns + 129;
  let state: usize = 1;
  for (let at = <usize>text, end = at + <usize>(text >> 32); state && at < end; at++) {
    const byte = <usize>load<u8>(at);
    state = byte < 128 ? load<u8>(rows + state * width + load<u8>(columns + byte)) : 0;
  }
  return newBool(load<u8>(rows + state * width) !== 0);
}
