// The algorithms behind the short names that `strategy:` takes.

/** A name that means different things for different functions is listed with its function. */
const TITLES: Readonly<Record<string, string>> = {
  gtz: "Gianni–Trager–Zacharias",
  zpd: "Dimension 0, one variable at a time",
  zpdf: "Dimension 0, in general position",
  sy: "Shimoyama–Yokoyama",
  ehv: "Eisenbud–Huneke–Vasconcelos",
  charsets: "Characteristic sets",
  jacobian: "Quotients by Jacobian ideals",
  "isRadical jacobian": "Jacobian criterion",
  fitting: "Quotients by Fitting ideals",
  combined: "Fitting or Jacobian, by size",
  ext: "Annihilator of Ext",
  linkage: "Linkage",
  duality: "Duality",
};

export const strategyTitle = (builtin: string, strategy: string): string | undefined =>
  TITLES[`${builtin} ${strategy}`] ?? TITLES[strategy];
