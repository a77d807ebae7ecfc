import type { OrmChange } from '../../../model/change.js';
import type { Webhook } from '../../../model/events/webhook.js';
import { Problem } from '../../../platform/errors/problem.js';
import type { Authority } from '../../access/authority.js';
import type { ApplicationEntry, ConfigurationFile } from '../file/document.js';
import { fileProblem, joinPath } from '../file/mistakes.js';
import type { ItemKind } from '../stored/items.js';

export interface GeneratedSecret {
  applicationId: string;
  kind: ItemKind;
  objectId: string;
  label: string;
  secret: string;
}

/** What there is to do for one kind of object. */
export interface Step {
  /** Deletes those that the file's list leaves out. */
  prune(): Promise<void>;
  /** Creates and updates those that the file lists. */
  save(): Promise<void>;
}

/** A path from the application's entry, or a function that gives one for each field of a service's input. */
export type Place = string | ((field: string) => string);

/** Applying one application's entry. */
export class Job {
  readonly secrets: GeneratedSecret[] = [];
  /** Pruned, but stored until the change's last step. */
  readonly leavingWebhooks: Webhook[] = [];

  constructor(
    readonly change: OrmChange,
    readonly authority: Authority,
    private readonly file: ConfigurationFile,
    private readonly index: number,
    readonly entry: ApplicationEntry,
  ) {}

  withAuthority(authority: Authority): Job {
    return new Job(this.change, authority, this.file, this.index, this.entry);
  }

  /** Runs services for the object at `place`, and writes what they changed, so that the next ones see it. */
  async at<Result>(place: Place, work: () => Promise<Result>): Promise<Result> {
    const result = await this.check(place, work);
    await this.change.em.flush();
    // A flush compares every entity that is loaded, which would take quadratic time over a large file.
    this.change.em.clear();
    return result;
  }

  /** If `work` refuses, the error names the line. */
  async check<Result>(place: Place, work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof Problem ? this.located(place, error) : error;
    }
  }

  refusal(place: Place, message: string, code: Problem['code'] = 'VALIDATION_FAILED'): Problem {
    return this.located(place, new Problem(code, message));
  }

  /** For the fields that an update may leave out. */
  requireForNew<Entry extends object>(place: Place, entry: Entry, field: keyof Entry & string): void {
    if (entry[field] === undefined)
      throw this.refusal(place, `This object does not exist yet, so the field "${field}" is required.`);
  }

  /** Keeps a secret that a service has just set, unless the file chose it. */
  keepSecret(
    object: Pick<GeneratedSecret, 'kind' | 'objectId' | 'label'>,
    secret: string | null | undefined,
    chosen: string | undefined,
  ): void {
    if (secret && !chosen)
      this.secrets.push({
        ...object,
        label: this.file.hideVariables(object.label),
        applicationId: this.entry.id,
        secret,
      });
  }

  private located(place: Place, { code, message, mistakes }: Problem): Problem {
    const found = (mistakes.length > 0 ? mistakes : [{ field: '', path: '', message }]).map((mistake) => {
      const field = mistake.path ?? mistake.field;
      const path = joinPath(
        'applications',
        this.index,
        typeof place === 'string' ? joinPath(place, field) : place(field),
      );
      return { path, line: this.file.lineOf(path), message: this.file.hideVariables(mistake.message) };
    });
    return fileProblem(found, code);
  }
}
