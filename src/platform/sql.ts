export type SqlValue = string | number | boolean | Date | null;

/** A statement without its values. There is one between each two of `parts`. */
class Shape {
  private numbered: string | undefined;

  constructor(readonly parts: readonly string[]) {}

  get text(): string {
    return (this.numbered ??= this.parts.reduce((text, part, index) => `${text}$${index}${part}`));
  }
}

const VALUE = new Shape(['', '']);

/** A statement or a part of one. Its values are never in its text. */
export class Sql {
  constructor(
    readonly shape: Shape,
    readonly values: SqlValue[],
  ) {}

  /** With `$1` and so on. */
  get text(): string {
    return this.shape.text;
  }

  /** The same for two statements that do the same. */
  get key(): string {
    return this.text + JSON.stringify(this.values);
  }
}

/** For text that the program itself has made, such as a table's name. */
export function rawSql(text: string): Sql {
  return new Sql(new Shape([text]), []);
}

/** A template, with the shapes that have been put into it so far. Each text is thus joined only once. */
interface Filling {
  shape?: Shape;
  next: WeakMap<object, Filling>;
}

const TEMPLATES: Filling = { next: new WeakMap() };

function fill({ next }: Filling, key: object): Filling {
  let filling = next.get(key);
  if (!filling) next.set(key, (filling = { next: new WeakMap() }));
  return filling;
}

function shapeOf(item: SqlValue | Sql): Shape {
  return item instanceof Sql ? item.shape : VALUE;
}

function join(texts: TemplateStringsArray, inserted: Shape[]): Shape {
  const parts = [texts[0] ?? ''];
  inserted.forEach(({ parts: [first, ...rest] }, index) => {
    parts.push(`${parts.pop()}${first}`, ...rest);
    parts.push(`${parts.pop()}${texts[index + 1]}`);
  });
  return new Shape(parts);
}

/** What is put in becomes a parameter, unless it is `Sql` itself. */
export function sql(texts: TemplateStringsArray, ...inserted: (SqlValue | Sql)[]): Sql {
  let filling = fill(TEMPLATES, texts);
  const values: SqlValue[] = [];
  for (const item of inserted) {
    filling = fill(filling, shapeOf(item));
    if (item instanceof Sql) values.push(...item.values);
    else values.push(item);
  }
  return new Sql((filling.shape ??= join(texts, inserted.map(shapeOf))), values);
}

const ELEMENT_TYPES = { text: sql`text`, uuid: sql`uuid` };

/** For `= any(…)`: one parameter, however many values there are. */
export function arrayOf(values: readonly string[], type: keyof typeof ELEMENT_TYPES = 'text'): Sql {
  return sql`array(select jsonb_array_elements_text(${JSON.stringify(values)})::${ELEMENT_TYPES[type]})`;
}

/** Joins conditions with `and`. One that is not `Sql` stands for a filter that was not given. */
export function allOf(...conditions: (Sql | false | '' | null | undefined)[]): Sql {
  return conditions.reduce<Sql>((all, next) => (next ? sql`${all} and (${next})` : all), sql`true`);
}

export function anyOf(...conditions: Sql[]): Sql {
  return conditions.reduce((any, next) => sql`${any} or (${next})`, sql`false`);
}

/** The rows of one or more queries. */
export function unionOf(queries: Sql[]): Sql {
  return queries.reduce((all, next) => sql`${all} union all ${next}`);
}
