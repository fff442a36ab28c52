export const SYSTEM_NAMES = {
  singular: "Singular",
  macaulay2: "Macaulay2",
  sage: "Sage",
  oscar: "OSCAR",
  magma: "Magma",
} as const;

export type System = keyof typeof SYSTEM_NAMES;

export const SYSTEMS = Object.keys(SYSTEM_NAMES) as readonly System[];

/** Where a name comes from: a system, or the notation of textbooks. */
export type Origin = System | "textbooks";

export const ORIGIN_NAMES: Readonly<Record<Origin, string>> = { ...SYSTEM_NAMES, textbooks: "textbooks" };
