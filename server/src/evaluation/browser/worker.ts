// What a worker starts with in a browser. Its first message has its options, and the others are jobs.
import type { Failure, Outcome } from "../job";
import { jobTaker } from "../worker/main";

const TOO_DEEP: Failure = {
  code: "limit",
  message: "This needs a larger stack than a browser has. Compute it in VS Code on your machine, or with `lasker run`.",
};

/** In the words of Chromium and Safari, and of Firefox. */
const overflows = (outcome: Outcome): boolean =>
  "code" in outcome &&
  outcome.code === "internal" &&
  /call stack size|too much recursion|too many.*arguments/.test(outcome.message);

const send = (message: unknown): void => self.postMessage(message);

self.onmessage = ({ data: options }) => {
  const take = jobTaker(options, (outcome) => send(overflows(outcome) ? TOO_DEEP : outcome), send);
  self.onmessage = ({ data: job }) => take(job);
  send("ready");
};
