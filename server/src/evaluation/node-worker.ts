// What a worker thread starts with. Its work is in worker/main.ts.
import { loadBundle } from "./node-bundle";

loadBundle("engine");
