// Arithmetic modulo a prime below 2^31, shared by the kernels.

export function inverseMod(a: u32, p: u32): u32 {
  let r0 = i32(p);
  let r1 = i32(a);
  let s0 = 0;
  let s1 = 1;
  while (r1 > 1) {
    const quotient = r0 / r1;
    const r = r0 - quotient * r1;
    const s = s0 - quotient * s1;
    r0 = r1;
    r1 = r;
    s0 = s1;
    s1 = s;
  }
  return s1 < 0 ? u32(s1) + p : u32(s1);
}

/** Shoup's precomputed quotient, for many products with one factor. */
export function shoupQuotient(factor: u32, p: u32): u32 {
  return u32((u64(factor) << 32) / u64(p));
}

export function multiplyShoup(x: u32, factor: u32, quotient: u32, p: u32): u32 {
  const remainder = x * factor - u32((u64(x) * u64(quotient)) >> 32) * p;
  return min(remainder, remainder - p);
}

/**
 * Keeps two 64-bit sums below p·2^32, given that they are below twice that and `ceiling` holds p·2^32 in both lanes.
 * The ceiling's low half is zero, so 32-bit instructions suffice.
 */
export function fold(sums: v128, ceiling: v128): v128 {
  return i32x4.min_u(sums, i32x4.sub(sums, ceiling));
}
