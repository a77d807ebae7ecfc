import { Entity, PrimaryKey, type Opt } from '@mikro-orm/core';
import { ID } from 'type-graphql';
import { v7 } from 'uuid';
import { Column } from '../../platform/database/orm/columns.js';
import { Field, ObjectTypeWith } from './decorators.js';
import { Node } from './node.js';
import { DateTime } from './scalars.js';

/** Ids are UUIDs of version 7, which sort by time: one column orders a list and serves as its cursor. */
export function newId(): string {
  return v7();
}

/** What every stored object has. */
@Entity({ abstract: true })
@ObjectTypeWith(Node, 'A stored object.')
export abstract class Row {
  @Field(() => ID, 'The object’s ID. It is a UUID, and is the same in the GraphQL and REST APIs.')
  @PrimaryKey({ type: 'uuid' })
  id: Opt<string> = newId();

  @Field(() => DateTime, 'When the object was created.')
  @Column('datetime')
  createdAt!: Date;
}
