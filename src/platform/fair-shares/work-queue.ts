interface Waiting {
  weight: number;
  start: () => void;
}

/** Starts work in the order of its arrival, whenever the weight of the running work is below the capacity. */
export class WorkQueue {
  private readonly waiting = new Set<Waiting>();
  private load = 0;

  constructor(private readonly capacity: number) {}

  get hasRoom(): boolean {
    return this.waiting.size === 0 && this.load < this.capacity;
  }

  /** Call `leave` after the work. It gives false, and nothing has started, if `timeoutMs` pass first. */
  enter(weight: number, timeoutMs?: number): Promise<boolean> {
    if (this.hasRoom) {
      this.load += weight;
      return Promise.resolve(true);
    }
    return new Promise((resolve) => {
      const giveUp = (): void => resolve(!this.waiting.delete(waiting));
      const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
      const start = (): void => {
        clearTimeout(timer);
        resolve(true);
      };
      const waiting = { weight, start };
      this.waiting.add(waiting);
    });
  }

  leave(weight: number): void {
    this.load -= weight;
    for (const next of this.waiting) {
      if (this.load >= this.capacity) return;
      this.waiting.delete(next);
      this.load += next.weight;
      next.start();
    }
  }

  /** Starts nothing for this long. */
  pause(milliseconds: number): void {
    this.load += this.capacity;
    setTimeout(() => this.leave(this.capacity), milliseconds);
  }
}
