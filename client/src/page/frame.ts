// Runs before the panel in its frame, and gives it what VS Code gives a webview.
const STATE = "lasker.panel";

let state: unknown;
try {
  state = JSON.parse(sessionStorage.getItem(STATE) ?? "{}");
} catch {
  // Without storage, the state lasts as long as the frame.
}

Object.assign(window, {
  acquireVsCodeApi: () => ({
    postMessage: (message: unknown) => parent.postMessage(message, location.origin),
    getState: () => state,
    setState(changed: unknown) {
      state = changed;
      try {
        sessionStorage.setItem(STATE, JSON.stringify(state));
      } catch {
        // As above.
      }
    },
  }),
});

// Whoever has opened or framed the page can post to this frame too.
window.addEventListener("message", (event) => event.origin === location.origin || event.stopImmediatePropagation());

const dark = matchMedia("(prefers-color-scheme: dark)");
const followTheme = (): boolean => document.body.classList.toggle("vscode-dark", dark.matches);
dark.addEventListener("change", followTheme);
followTheme();

export {};
