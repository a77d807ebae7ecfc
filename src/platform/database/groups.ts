import { setImmediate as endOfTurn } from 'node:timers/promises';

const MAX_GROUP_SIZE = 128;

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result | PromiseLike<Result>) => void;
  reject: (error: unknown) => void;
}

/** Lets requests share a round trip and a commit: whatever arrives while one group is in flight goes in the next. */
export class Groups<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private isBusy = false;

  /** `send` gives a result for each item, in their order. A group may grow until `due` resolves. */
  constructor(
    private readonly send: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
    private readonly due?: () => Promise<void>,
  ) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (!this.isBusy) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.isBusy = true;
    while (this.waiting.length > 0) {
      // The requests that have reached this process by now all join the group.
      await endOfTurn();
      await this.due?.();
      const group = this.waiting.splice(0, MAX_GROUP_SIZE);
      try {
        const results = await this.send(group.map(({ item }) => item));
        results.forEach((result, place) => group[place]?.resolve(result));
      } catch (error) {
        // Those who queued behind a failure fail with it, instead of each group waiting out a timeout.
        for (const { reject } of [...group, ...this.waiting.splice(0)]) reject(error);
      }
    }
    this.isBusy = false;
  }
}
