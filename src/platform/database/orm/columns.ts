import { ManyToOne, Property, type EntityClass } from '@mikro-orm/core';
import { snakeCase } from '../../letter-case.js';

type ColumnType = 'text' | 'uuid' | 'integer' | 'double' | 'boolean' | 'datetime' | 'json' | 'string[]';

export function Column(type: ColumnType): PropertyDecorator {
  return Property({ type }) as PropertyDecorator;
}

/** A JSON column that starts empty. */
export function JsonColumn(empty: '[]' | '{}'): PropertyDecorator {
  return Property({ type: 'json', defaultRaw: `'${empty}'` }) as PropertyDecorator;
}

export function NullableColumn(type: ColumnType): PropertyDecorator {
  return Property({ type, nullable: true }) as PropertyDecorator;
}

/** A foreign key held as a plain id: related rows are loaded on purpose, never by touching a property. */
export function References(
  entity: () => EntityClass<object>,
  options: { primary?: boolean; nullable?: boolean; deleteRule?: 'cascade' | 'set null' } = {},
): PropertyDecorator {
  return (target, property) => {
    const decorate = ManyToOne(entity, {
      mapToPk: true,
      fieldName: snakeCase(String(property)),
      deleteRule: 'cascade',
      updateRule: 'no action',
      ...options,
    }) as PropertyDecorator;
    decorate(target, property);
  };
}
