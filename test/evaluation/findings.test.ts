// What is reported of a decomposition under way is part of its result, in every kind of ring.
import { afterAll, expect, it } from "vitest";
import { Demand } from "../../server/src/evaluation/demand";
import { Evaluator } from "../../server/src/evaluation/evaluator";
import { WorkerProcess } from "../../server/src/evaluation/node/process";
import { ThreadPool } from "../../server/src/evaluation/thread-pool";
import { ask } from "../../server/src/language/checking/applications";
import { readScript } from "../../server/src/language/script";
import { built } from "../support/lasker";

const reports = [];
class Overheard extends WorkerProcess {
  run(job) {
    return super.run(job, ({ finding }) => reports.push(...finding));
  }
}
const pool = new ThreadPool(() => new Overheard(built("worker.js"), { megabytes: 512 }));
const evaluator = new Evaluator(pool, { threads: 1, longAfter: 1000, graceSeconds: 0 });
afterAll(() => evaluator.dispose());

/** A double plane and a quadric, an embedded line, and two points, of which one is embedded. Only the plane and the line pass through 0. */
const IDEAL = "<(x - y)^3, (x - y)^2*z> & <x^2 - 2> & <x - 3, y, z - 1> & <x - 1, y - 1, z - 1>^3";

it.each([
  ["QQ[x, y, z]", 5],
  ["GF(5)[x, y, z] order lex", 5],
  ["QQ(a: a^2 - 2)[x, y, z]", 6],
  ["GF(7)(t)[x, y, z]", 5],
  ["QQ[x, y, z] order neggrevlex", 2],
  ["QQ[x, y, z]/(z^2 - z)", 6],
])("finds nothing in %s that it takes back", async (ring, count) => {
  const source = `ring R = ${ring}\n${IDEAL}`;
  const { term } = readScript(source).statements.at(-1).checked;
  const demand = new Demand(1, 100);
  const decomposition = ask("decompose", term);
  reports.length = 0;
  await evaluator.evaluate(decomposition, demand);
  const components = await evaluator.show(decomposition, "typesetComponents", demand);
  const primes = await evaluator.show(ask("associatedPrimes", term), "findings", demand);
  const minimal = await evaluator.show(ask("minimalPrimes", term), "findings", demand);
  expect(primes).toHaveLength(count);
  expect(reports.filter(({ component }) => component).length).toBeGreaterThan(0);
  for (const { identity, embedded, dimension, component } of reports) {
    const place = primes.findIndex((prime) => prime.identity === identity);
    expect(components[place]).toMatchObject({ embedded, primary: { dimension, ...component?.primary } });
    expect(minimal.some((prime) => prime.identity === identity)).toBe(!embedded);
    if (component) expect(component.primary === undefined).toBe(components[place].prime === undefined);
  }
});
