/** The parser recurses on brackets, and this many fit its stack with room to spare. */
export const MAX_NESTING = 64;
export const MAX_VARIABLES = 1000;
export const MAX_EXPONENT = 2 ** 31 - 1;
/** For a power of a number: about five million digits. */
export const MAX_POWER_BITS = 2 ** 24;
