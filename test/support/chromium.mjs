import { chromium } from "playwright-core";

/** It reaches nothing but the loopback interface, and does not try to. */
const FLAGS = [
  "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const launchChromium = (flags = []) =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium", args: [...FLAGS, ...flags] });

/** The ids of the browser's web workers that have this in their names. Playwright's own list keeps nested ones that have ended. */
export async function workersNamed(page, part) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  await session.detach();
  return targetInfos
    .filter(({ type, title }) => type === "worker" && title.includes(part))
    .map(({ targetId }) => targetId);
}
