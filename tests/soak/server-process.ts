// One server in a process of its own, so that it can be killed. Its options, which hold keys, come as a message.
import { ServerError, type ServerOptions, startServer } from "@estuary/server";

process.once("disconnect", () => process.exit());
process.once("message", async (options: ServerOptions) => {
  try {
    process.send({ url: (await startServer(options)).url });
  } catch (error) {
    if (!(error instanceof ServerError && error.code === "DATABASE_UNAVAILABLE" && options.databaseUrl)) throw error;
    // The soak cut its connection while it was starting. Ending this way has it started again.
    process.kill(process.pid, "SIGKILL");
  }
});
