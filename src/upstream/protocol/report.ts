import type { FailedLogin, Step, StepName, StepStatus } from '../contract.js';
import { toProviderFailure } from '../kit/provider-failure.js';
import { ADVICE } from './diagnosis.js';
import { Secrets } from './secrets.js';

/** Follows an exchange step by step, so that a failure knows where it happened. */
export class Report {
  readonly steps: Step[] = [];
  readonly secrets = new Secrets();
  private current: StepName = 'discovery';

  constructor(private readonly plan: StepName[] = []) {}

  begin(name: StepName): void {
    this.current = name;
  }

  end(detail: string, status: StepStatus = 'passed'): void {
    this.steps.push({ name: this.current, status, detail });
  }

  fail(error: unknown): FailedLogin {
    const { kind, message, said, advice } = toProviderFailure(error);
    this.end(message, 'failed');
    const unreached = this.plan
      .filter((name) => !this.steps.some((step) => step.name === name))
      .map((name): Step => ({ name, status: 'skipped', detail: 'Not reached.' }));
    return {
      ok: false,
      steps: [...this.steps, ...unreached],
      failure: {
        step: this.current,
        cause: kind,
        message,
        providerError: said === undefined ? null : this.secrets.quote(said),
        advice: advice ?? ADVICE[kind],
      },
    };
  }

  /** A failure in one line. */
  explain(error: unknown): string {
    const { message, said } = toProviderFailure(error);
    return said === undefined ? message : `${message} Provider error: ${this.secrets.quote(said)}`;
  }
}
