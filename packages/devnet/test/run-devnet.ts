// A program with a devnet and no signal handler, for tests that kill it. Its one argument is the options as JSON.
import { startDevnet } from "../src/index.ts";

const devnet = await startDevnet(JSON.parse(process.argv[2]));
process.on("message", async ([method, ...args]) => {
  await devnet[method](...args);
  process.send("done");
});
process.send(devnet.network);
