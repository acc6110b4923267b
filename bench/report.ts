/** Prints a Markdown table, so that a run can be pasted into docs/performance.md. */
export function printTable(header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

/** A target with its verdict. A miss also makes the run fail. */
export function target(text: string, met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? text : `${text} MISSED`;
}
