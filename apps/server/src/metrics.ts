import { Counter, Gauge, Histogram, Registry } from "prom-client";

export interface Metrics {
  registry: Registry;
  requests: Histogram<"route" | "status">;
  failures: Counter<"part">;
  heights: Gauge<"of">;
  events: Counter<"result">;
  steps: Counter<"queue" | "stage" | "result">;
  backlog: Gauge<"stage">;
  stalled: Gauge;
  oldest: Gauge;
  gasMoney: Gauge<"role" | "chain">;
  gasSteps: Gauge<"role" | "chain">;
  gasPrice: Gauge<"chain" | "of">;
  problems: Gauge<"part">;
  warnings: Gauge<"part">;
  lastDay: Gauge<"chain">;
  expired: Gauge<"chain">;
  lightClientLag: Gauge<"chain">;
  keeperBudget: Gauge<"account">;
}

/** Each server has a registry of its own. prom-client's default metrics are left out: their timer never rests. */
export function createMetrics(): Metrics {
  const registry = new Registry();
  const named = <Label extends string>(name: string, help: string, ...labelNames: Label[]) => ({
    name: `estuary_${name}`,
    help,
    labelNames,
    registers: [registry],
  });

  new Counter({
    name: "process_cpu_seconds_total",
    help: "User and system CPU time.",
    registers: [registry],
    collect() {
      const { user, system } = process.cpuUsage();
      this.reset();
      this.inc((user + system) / 1e6);
    },
  });
  new Gauge({
    name: "process_resident_memory_bytes",
    help: "Resident memory.",
    registers: [registry],
    collect() {
      this.set(process.memoryUsage.rss());
    },
  });

  return {
    registry,
    requests: new Histogram(named("http_request_seconds", "Time to answer a request.", "route", "status")),
    failures: new Counter(named("failures_total", "Runs of a background part that failed.", "part")),
    heights: new Gauge(named("near_height", "The last NEAR block that is indexed, and that is final.", "of")),
    events: new Counter(named("events_total", "The exchange's events that were recorded or unreadable.", "result")),
    steps: new Counter(named("steps_total", "Steps run by the relayer and the keeper.", "queue", "stage", "result")),
    backlog: new Gauge(named("relay_backlog", "Unfinished transfers.", "stage")),
    stalled: new Gauge(named("relay_stalled", "Transfers that are stalled or overdue.")),
    oldest: new Gauge(named("relay_oldest_seconds", "Age of the oldest unfinished transfer.")),
    keeperBudget: new Gauge(named("keeper_budget_left", "NEAR left of the keeper's daily budget.", "account")),
    gasMoney: new Gauge(named("gas_money", "What a signer has for gas, in whole coins.", "role", "chain")),
    gasSteps: new Gauge(named("gas_steps_left", "Steps that a signer can pay for at today's prices.", "role", "chain")),
    gasPrice: new Gauge(named("gas_price_gwei", "The going price of gas, and the relayer's cap.", "chain", "of")),
    problems: new Gauge(named("problems", "1 for each of health's problems.", "part")),
    warnings: new Gauge(named("warnings", "1 for each of health's warnings.", "part")),
    lastDay: new Gauge(named("last_day_seconds", "Time left to prove the oldest late transfer.", "chain")),
    expired: new Gauge(named("expired_transfers", "Transfers whose last day passed in the last week.", "chain")),
    lightClientLag: new Gauge(named("light_client_lag_blocks", "Final blocks that the light client lacks.", "chain")),
  };
}
