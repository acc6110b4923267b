// One server in a process of its own, so that it can be killed. Its options, which hold keys, come as a message.
import { type ServerOptions, startServer } from "@estuary/server";

process.once("disconnect", () => process.exit());
process.once("message", async (options: ServerOptions) => {
  const { url } = await startServer(options);
  process.send({ url });
});
