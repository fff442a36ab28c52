import type { CancellationToken } from "vscode-languageserver";
import type { Listeners } from "../evaluation/listeners";
import { cancellation } from "./context";

/** What one request is waiting for. */
export class Waits {
  readonly cancelled: Promise<never>;
  private readonly endings: (() => void)[] = [];

  constructor(token: CancellationToken) {
    this.cancelled = new Promise((_, reject) => {
      const listener = token.onCancellationRequested(() => reject(cancellation()));
      this.endings.push(() => listener.dispose());
    });
  }

  delay(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.endings.push(() => clearTimeout(timer));
    });
  }

  /** The first value that an event gives. */
  until<E, T>(events: Listeners<E>, take: (event: E) => T | undefined): Promise<T> {
    return new Promise((resolve) => {
      this.endings.push(
        events.add((event) => {
          const value = take(event);
          if (value !== undefined) resolve(value);
        }),
      );
    });
  }

  end(): void {
    for (const end of this.endings) end();
  }
}
