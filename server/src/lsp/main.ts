// The entry of the language server under Node. The protocol library picks the transport from the arguments.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { createConnection } from "vscode-languageserver/node";
import { Evaluator } from "../evaluation/evaluator";
import { NodeThread } from "../evaluation/node-thread";
import { ThreadPool } from "../evaluation/thread-pool";
import { serve } from "./server";

const MEMORY_MEGABYTES = 2048;
const BUDGETS = { background: 2, statement: 30, hover: 30, click: 3600 };
/** Even one core gets three: two for long jobs, so that a second click need not wait, and one for short jobs. */
const POLICY = { threads: availableParallelism() > 4 ? 4 : 3, longAfter: 0.25, graceSeconds: 0.5 };

const spawn = (): NodeThread => new NodeThread(join(__dirname, "worker.js"), MEMORY_MEGABYTES);
const pool = new ThreadPool(spawn);
pool.giveBack(spawn());
serve(createConnection(), new Evaluator(pool, POLICY), BUDGETS);
