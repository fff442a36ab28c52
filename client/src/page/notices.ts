// Messages that come and go in a corner of the page.
import { LSPErrorCodes, ResponseError } from "vscode-languageserver-protocol";
import { button, element } from "../webview/dom";

const BRIEF_MILLISECONDS = 6000;

export const notices = Object.assign(element("div", "notices"), { ariaLive: "polite" });

interface Options {
  /** It stays until it is dismissed. */
  readonly isWarning?: boolean;
  readonly action?: readonly [label: string, act: () => void];
}

export function notify(text: string, { isWarning, action }: Options = {}): void {
  for (const old of notices.querySelectorAll(".notice")) if (old.firstChild?.textContent === text) old.remove();
  const dismiss = (): void => notice.remove();
  const notice = element(
    "div",
    isWarning ? "notice warning" : "notice",
    element("span", "", text),
    action && button("link", action[0], () => [dismiss(), action[1]()]),
    closeButton("Dismiss", dismiss),
  );
  if (isWarning) notice.role = "alert";
  else if (!action) setTimeout(dismiss, BRIEF_MILLISECONDS);
  notices.append(notice);
}

export function complain(error: unknown): void {
  if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) return;
  notify(error instanceof Error ? error.message : String(error), { isWarning: true });
}

export const closeButton = (label: string, onClick: () => void): HTMLButtonElement =>
  Object.assign(button("close", "×", onClick), { title: label, ariaLabel: label });
