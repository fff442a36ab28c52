// What a worker starts with in a browser. Its first message has its options, and the others are jobs.
import { jobTaker } from "../worker/main";

const send = (message: unknown): void => self.postMessage(message);

self.onmessage = ({ data: options }) => {
  const take = jobTaker(options, send, send);
  self.onmessage = ({ data: job }) => take(job);
  send("ready");
};
