export { replaceFile } from "@estuary/files";
