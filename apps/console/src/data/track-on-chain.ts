// A module of its own, so that the first load leaves tracking out: the server usually does it.
export { trackTransfer } from "@estuary/bridge-adapter";
