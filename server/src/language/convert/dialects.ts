import type { System } from "../dictionary";
import { MACAULAY2 } from "./macaulay2/dialect";
import { MAGMA } from "./magma/dialect";
import { OSCAR } from "./oscar/dialect";
import type { Dialect } from "./reading/dialect";
import { SAGE } from "./sage/dialect";
import { SINGULAR } from "./singular/dialect";

export const DIALECTS: Readonly<Record<System, Dialect>> = {
  singular: SINGULAR,
  macaulay2: MACAULAY2,
  sage: SAGE,
  oscar: OSCAR,
  magma: MAGMA,
};
