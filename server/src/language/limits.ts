/** The parser recurses on brackets, and this many fit its stack with room to spare. */
export const MAX_NESTING = 256;
export const MAX_VARIABLES = 1000;
export const MAX_EXPONENT = 2 ** 31 - 1;
/** For a power of a number: about five million digits. */
export const MAX_POWER_BITS = 2 ** 24;
export const MAX_NAME_LENGTH = 2000;
export const MAX_DIGITS = 1_000_000;
/** The characters of one statement that are left to Ohm. */
export const MAX_IRREGULAR = 50_000;
export const MAX_FILE_CHARACTERS = 50_000_000;
/** Each term, number and name takes some hundred bytes while its file is open. */
export const MAX_FILE_TERMS = 1_500_000;
export const MAX_FILE_WORDS = 5_000_000;
export const MAX_EXPANDED_TERMS = 10_000_000;
/** Of all the coefficients of an expanded power. */
export const MAX_EXPANDED_BITS = 2 ** 32;
export const MAX_POWER_GENERATORS = 1_000_000;
export const MAX_LIST_LENGTH = 200_000;
/** Counting those of the lists inside it. */
export const MAX_LIST_ENTRIES = 1_000_000;
export const MAX_CALL_DEPTH = 1000;
/** The operations, calls and list entries of one family or call, with all that it calls. */
export const MAX_STEPS = 5_000_000;
/** What a call of a recursive function counts, so that one that branches for ever is stopped soon. */
export const STEPS_OF_RECURSION = 25;
