// The entry of the language server in a web worker.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { WebWorker } from "../evaluation/browser/web-worker";
import { writingJson } from "./protocol";
import { serve } from "./server";

/** The workers' bundle, as text. So a worker starts without the network, and is never of another version than the server. */
declare const WORKER_SOURCE: string;

const script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

serve(
  (options) => createConnection(new BrowserMessageReader(self), writingJson(new BrowserMessageWriter(self)), options),
  {
    cores: navigator.hardwareConcurrency,
    spawn: (options) => new WebWorker(script, options),
  },
);
