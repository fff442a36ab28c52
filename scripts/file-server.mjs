import { context } from "esbuild";

/** Serves a folder on the loopback interface, by default on a free port. `options` are those of esbuild's server. */
export async function serveFolder(servedir, options = {}) {
  const server = await context({ logLevel: "silent" });
  const { port } = await server.serve({ servedir, host: "127.0.0.1", port: 0, ...options });
  return { address: `http${options.certfile ? "s" : ""}://127.0.0.1:${port}`, close: () => server.dispose() };
}
