// Jobs and results apart from the session. The keys of ideals and of quotient rings are numbers that a session hands out.
import type { RingDescription } from "../../language/values/ring";
import type { Job } from "../job";

type Fields = Record<string, unknown>;

export class NotPortable extends Error {}

const isIdeal = (data: Fields): boolean => data.kind === "ideal" && "generators" in data;
const isRing = (data: Fields): boolean => "key" in data && "variables" in data;
const isTerms = (data: Fields): boolean => ArrayBuffer.isView(data.exponents);

/** A quotient ring is known by its place among the moduli of the job. */
function placeOf(ring: Fields, { moduli = [] }: Job): number {
  const place = moduli.findIndex(([{ key }]) => key === ring.key);
  if (place < 0) throw new NotPortable();
  return place;
}

/** Writes all that the outcome depends on, so that different jobs give different texts. */
export function spellJob(job: Job, write: (text: string) => void): void {
  function spell(data: unknown): void {
    if (typeof data === "string") write(`${JSON.stringify(data)},`);
    else if (typeof data === "bigint") write(`${data.toString(16)}n,`);
    else if (typeof data !== "object" || data === null) write(`${data},`);
    else if (ArrayBuffer.isView(data)) write(`(${data}),`);
    else if (Array.isArray(data)) {
      write("[");
      for (const item of data) spell(item);
      write("],");
    } else if (Object.getPrototypeOf(data) === Object.prototype) spellFields(data as Fields);
    else throw new NotPortable();
  }
  function spellFields(data: Fields): void {
    const { quotient } = data as Partial<RingDescription>;
    const own = isIdeal(data)
      ? { ...data, key: data.key !== undefined }
      : !isRing(data)
        ? data
        : quotient
          ? { cover: quotient.cover, modulus: placeOf(data, job) }
          : { ring: data.key };
    write("{");
    for (const name of Object.keys(own).sort()) {
      const value = (own as Fields)[name];
      if (value === undefined) continue;
      write(`${name}:`);
      spell(value);
    }
    write("},");
  }
  const { key, isWatched, ...content } = job;
  spell(content);
}

/** A copy, in which `replace` may have given something else for an object and then gone into it. */
function mapped(data: unknown, replace: (fields: Fields) => object | undefined): unknown {
  if (Array.isArray(data)) return data.map((item) => mapped(item, replace));
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data) || isTerms(data as Fields)) return data;
  if (data instanceof Map || data instanceof Set) throw new NotPortable();
  const own = replace(data as Fields) ?? data;
  if (isRing(own as Fields)) return own;
  return Object.fromEntries(Object.entries(own).map(([name, part]) => [name, mapped(part, replace)]));
}

export const detached = (result: unknown, job: Job): unknown =>
  mapped(result, (data) => (isRing(data) && data.quotient ? { modulusNumber: placeOf(data, job) } : undefined));

/** For a job of the same text in another session. */
export function attached(result: unknown, { key, moduli = [] }: Job): unknown {
  let count = 0;
  return mapped(result, (data) => {
    if (typeof data.modulusNumber === "number") return moduli[data.modulusNumber][0];
    return isIdeal(data) && data.key !== undefined ? { ...data, key: `${key}:${count++}` } : undefined;
  });
}

export function idealKeysIn(data: unknown, keys: string[] = []): string[] {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return keys;
  const fields = data as Fields;
  if (isIdeal(fields) && typeof fields.key === "string") keys.push(fields.key);
  else if (!isRing(fields) && !isTerms(fields)) for (const part of Object.values(fields)) idealKeysIn(part, keys);
  return keys;
}
