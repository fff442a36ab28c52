// What a worker starts with in a browser. Its first message has its options, and the others are jobs.
import { jobTaker } from "../worker/main";

self.onmessage = ({ data: options }) => {
  const take = jobTaker(options, (outcome) => self.postMessage(outcome));
  self.onmessage = ({ data: job }) => take(job);
  self.postMessage("ready");
};
