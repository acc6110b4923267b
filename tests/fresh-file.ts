// Runs before each test file. Files share a process, so that dependencies are loaded and compiled once, which halves
// what a devnet and a server take to start. Our own modules, and whatever a file has stubbed, start afresh.
import { vi } from "vitest";

vi.resetModules();
vi.restoreAllMocks();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
vi.useRealTimers();
