// Serves the page on the loopback interface, at the port given, or else at a free one from 8000.
import { fileURLToPath } from "node:url";
import { serveFolder } from "./file-server.mjs";

const port = process.argv[2] === undefined ? undefined : Number(process.argv[2]);
const { address } = await serveFolder(fileURLToPath(new URL("../dist/web", import.meta.url)), { port });
console.log(`Lasker is at ${address}/ until you press Ctrl-C.`);
