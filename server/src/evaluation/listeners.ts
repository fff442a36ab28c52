export class Listeners<Event> {
  private readonly all = new Set<(event: Event) => void>();

  get isEmpty(): boolean {
    return this.all.size === 0;
  }

  /** Returns the function that removes it. */
  add(listener: (event: Event) => void): () => void {
    this.all.add(listener);
    return () => void this.all.delete(listener);
  }

  tell(event: Event): void {
    for (const listener of [...this.all]) listener(event);
  }
}
