// Loaded into a worker, it makes a decomposition as long as a test needs: after each report of its findings, the worker
// waits for as long as the file that GATE names exists.
const fs = require("node:fs");

const { writeSync } = fs;
fs.writeSync = (descriptor, bytes, ...rest) => {
  const written = writeSync(descriptor, bytes, ...rest);
  if (descriptor === 3 && bytes.includes("finding"))
    while (fs.existsSync(process.env.GATE)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  return written;
};
