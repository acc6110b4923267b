import { execFileSync } from "node:child_process";

/** Every running process below `pid`. */
export function descendantsOf(pid) {
  const rows = processTable().filter(({ command }) => !command.endsWith("ps") && !command.includes("esbuild"));
  const below = (parent) => rows.filter((row) => row.parent === parent).flatMap((row) => [row, ...below(row.pid)]);
  return below(pid);
}

export function stillRunning(processes) {
  return processTable().filter((row) => processes.some(({ pid }) => pid === row.pid));
}

function processTable() {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,comm="], { encoding: "utf8" }).trim().split("\n");
  const rows = lines.map((line) => line.trim().split(/\s+/));
  // A zombie has ended; only its parent has yet to notice.
  return rows
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , command]) => ({ pid: Number(pid), parent: Number(parent), command }));
}
