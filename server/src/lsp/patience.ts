/** A hover or a menu cannot be updated once it is shown, so it waits this long for what is nearly there. */
const PATIENCE_MILLISECONDS = 250;

/** Undefined if the result is late. The work goes on, so that the next request finds it done. */
export function ifSoon<T>(result: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE_MILLISECONDS, undefined);
    result.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
