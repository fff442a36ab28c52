// The built page in Chromium, from a plain file server under a path of its own.
import { afterAll, beforeAll } from "vitest";
import { serveFolder } from "../../scripts/file-server.mjs";
import { launchChromium } from "../support/chromium.mjs";
import { built } from "../support/lasker";

/** Filled before the first test of the file that asks for it. */
export function site() {
  const started = { browser: undefined, address: "", close: undefined };
  beforeAll(async () => {
    const server = await serveFolder(built(""));
    Object.assign(started, server, { browser: await launchChromium(), address: `${server.address}/web` });
  });
  afterAll(() => Promise.all([started.browser?.close(), started.close?.()]));
  return started;
}
