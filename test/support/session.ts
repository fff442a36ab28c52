// A server for one test, with a client that remembers what it is told.
import { expect, onTestFinished } from "vitest";
import { PATIENT } from "./editing";
import { RICH, startServer } from "./language-client";

export const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
export const REFRESHES = { inlayHint: { refreshSupport: true }, codeLens: { refreshSupport: true } };
export const AMPLE = { budget: { unasked: 1000 } };
export const SMALL = { budget: { unasked: 0.3 } };

/** A client like ours, unless `introduction` says otherwise. */
export async function session(lasker: object = AMPLE, introduction = {}, env = {}) {
  const heard = [];
  const server = await startServer(
    {
      capabilities: { workspace: REFRESHES, textDocument: RICH },
      initializationOptions: { lasker, activity: true },
      ...introduction,
    },
    (connection) => {
      const hear = (method, params) => void heard.push({ method, ...params });
      connection.onRequest(hear);
      connection.onNotification(hear);
    },
    env,
  );
  onTestFinished(async () => expect(await server.stop()).toBe(0));
  const { connection } = server;
  function open(source) {
    const file = server.open(source);
    const labels = async () =>
      (await file.request("textDocument/inlayHint", { range: EVERYTHING })).map(({ label }) => label);
    return {
      ...file,
      labels,
      hints: async () => (await labels()).map((label) => label.map(({ value }) => value).join("")),
      codes: () => file.diagnostics()?.map(({ code }) => code),
      replace: (text) => file.edit(undefined, text),
    };
  }
  return {
    open,
    connection,
    probe: server.probe,
    last: (method) => heard.findLast((message) => message.method === method),
    execute: (command) => connection.sendRequest("workspace/executeCommand", command),
    configure: (lasker) => connection.sendNotification("workspace/didChangeConfiguration", { settings: { lasker } }),
    busyWorkers: (count) => expect.poll(() => server.probe("busyWorkers"), PATIENT).toBe(count),
    idle: () =>
      expect.poll(async () => (await server.probe("busyWorkers")) + (await server.probe("timers")), PATIENT).toBe(0),
  };
}

export const shows = (file, ...hints) => expect.poll(file.hints, PATIENT).toEqual(hints);
