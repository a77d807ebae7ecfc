import type { Clock } from '../clock.js';

interface Window {
  count: number;
  endsAt: number;
}

const KEYS_PER_GENERATION = 50_000;

/**
 * Counts by key in fixed windows, in bounded memory. Keys live in two generations, and the older is
 * dropped whole when the newer is full or a window old. A key in use always moves to the newer.
 */
export class WindowCounter {
  private newer = new Map<string, Window>();
  private older = new Map<string, Window>();
  private turnsAt = 0;

  constructor(
    private readonly windowMs: number,
    private readonly clock: Clock,
  ) {}

  count(key: string, amount = 1): { count: number; msLeft: number } {
    const now = this.clock.now().getTime();
    let window = this.newer.get(key) ?? this.older.get(key);
    if (!window || window.endsAt <= now) window = { count: 0, endsAt: now + this.windowMs };
    if (now >= this.turnsAt || this.newer.size >= KEYS_PER_GENERATION) {
      this.older = this.newer;
      this.newer = new Map();
      this.turnsAt = now + this.windowMs;
    }
    this.newer.set(key, window);
    window.count += amount;
    return { count: window.count, msLeft: window.endsAt - now };
  }

  uncount(key: string): void {
    const window = this.newer.get(key) ?? this.older.get(key);
    if (window && window.count > 0) window.count -= 1;
  }

  forget(key: string): void {
    this.newer.delete(key);
    this.older.delete(key);
  }
}
