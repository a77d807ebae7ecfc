import type { Logger } from '../src/platform/logging/logger.js';

/** Stops what was started, last first. */
export class Teardown {
  private readonly steps: (() => Promise<void>)[] = [];

  constructor(private readonly log: Logger) {}

  add(step: () => Promise<void>): void {
    this.steps.push(step);
  }

  closing<Part extends { close(): Promise<void> } | undefined>(part: Part): Part {
    if (part) this.add(() => part.close());
    return part;
  }

  /** One part that fails to stop does not leave the others running. */
  async run(): Promise<void> {
    for (const step of this.steps.splice(0).reverse()) {
      await step().catch((err: unknown) => this.log.warn({ err }, 'A component did not stop cleanly'));
    }
  }
}
