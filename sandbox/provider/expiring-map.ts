import { addSeconds, type Clock } from '../../src/platform/clock.js';

/** Every entry lives equally long, so the oldest are always the first to go. */
export class ExpiringMap<Value> {
  private readonly entries = new Map<string, { value: Value; expiresAt: Date }>();

  constructor(
    private readonly clock: Clock,
    private readonly lifetime: number,
  ) {}

  add(key: string, value: Value): void {
    const now = this.clock.now();
    for (const [oldKey, { expiresAt }] of this.entries) {
      if (expiresAt > now) break;
      this.entries.delete(oldKey);
    }
    this.entries.set(key, { value, expiresAt: addSeconds(now, this.lifetime) });
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    return entry && entry.expiresAt > this.clock.now() ? entry.value : undefined;
  }

  take(key: string): Value | undefined {
    const value = this.get(key);
    this.entries.delete(key);
    return value;
  }
}
