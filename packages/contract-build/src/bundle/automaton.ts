import { DFA, JS, NFA } from "refa";

const ASCII = 128;
/** A state is one byte, and a larger table would cost more to load than it saves. */
const MOST_STATES = 255;
const LARGEST_TABLE = 2_048;

function toAutomaton(source: string, flags: string): DFA | undefined {
  try {
    const options = { assertions: "throw", backreferences: "throw", simplify: false } as const;
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags }).parse(options);
    // In /^a|b$/ each anchor belongs to one alternative alone.
    if (expression.alternatives.length !== 1) return undefined;
    const automaton = DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }));
    automaton.minimize();
    return automaton;
  } catch {
    // It has a lookaround or a backreference, or needs too many states. QuickJS will run it.
    return undefined;
  }
}

/**
 * Compiles a pattern such as /^[a-z]+$/, anchored at both ends and all ASCII, to a table that tests a character in
 * some 25 instructions, where QuickJS's backtracking takes 400 to 1,200. Returns nothing for any other pattern.
 *
 * One character a byte: the column of each ASCII code, the width of a row, then a row for each state. A row says
 * whether the state accepts, then where each column leads. State 0 has failed, and state 1 is the start.
 */
export function compilePattern(pattern: string, flags: string): string | undefined {
  const inner = /^\^(.*)\$$/s.exec(pattern)?.[1];
  const automaton = inner !== undefined && /^i?$/.test(flags) ? toAutomaton(inner, flags) : undefined;
  const states = [...(automaton?.nodes() ?? [])];
  if (!automaton || states[0] !== automaton.initial || states.length > MOST_STATES) return undefined;
  if (states.some(({ out }) => [...out.keys()].some(({ max }) => max >= ASCII))) return undefined;

  const distinct = new Map<string, number[]>();
  const columns = Array.from({ length: ASCII }, (_, code) => {
    const targets = states.map(({ out }) => states.indexOf(out.get(code) as DFA.Node) + 1);
    distinct.set(targets.join(), targets);
    return [...distinct.keys()].indexOf(targets.join()) + 1;
  });
  const rows = states.flatMap((state, index) => [
    Number(automaton.finals.has(state)),
    ...[...distinct.values()].map((targets) => targets[index] as number),
  ]);
  const width = distinct.size + 1;
  const table = [...columns, width, ...Array(width).fill(0), ...rows];
  return table.length > LARGEST_TABLE ? undefined : String.fromCharCode(...table);
}
