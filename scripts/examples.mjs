import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../examples/", import.meta.url);

/** The text of each example, by its path. */
export const examples = Object.fromEntries(
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ideal"))
    .map((path) => path.replaceAll("\\", "/"))
    .sort()
    .map((path) => [path, readFileSync(new URL(path, folder), "utf8")]),
);
