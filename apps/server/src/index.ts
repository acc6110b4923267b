export { ServerError, type ServerErrorCode } from "./errors.ts";
export type {
  Endpoints,
  FillerOptions,
  KeeperOptions,
  LogLevel,
  NearKey,
  RelayerOptions,
  Server,
  ServerOptions,
} from "./options.ts";
export { startServer } from "./server.ts";
