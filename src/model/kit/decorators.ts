// type-graphql's decorators, with the description as a required argument: the schema is the manual.
import 'reflect-metadata';
import * as TypeGraphql from 'type-graphql';

type TypeThunk = () => object;
type MemberDecorator = PropertyDecorator & MethodDecorator;

export function ObjectType(description: string, name?: string): ClassDecorator {
  return name ? TypeGraphql.ObjectType(name, { description }) : TypeGraphql.ObjectType({ description });
}

/** The class also gets the fields of `implemented`. */
export function ObjectTypeWith(implemented: object, description: string): ClassDecorator {
  return TypeGraphql.ObjectType({ description, implements: implemented as TypeGraphql.ClassType });
}

export function InputType(description: string): ClassDecorator {
  return TypeGraphql.InputType({ description });
}

export function Field(type: TypeThunk, description: string): MemberDecorator {
  return TypeGraphql.Field(type, { description });
}

export function OptionalField(type: TypeThunk, description: string): MemberDecorator {
  return TypeGraphql.Field(type, { description, nullable: true });
}

/** A key that may not read gets `hidden` in place of the value. A mutation can return the object to such a key. */
export function PersonalField(
  type: TypeThunk,
  description: string,
  hidden: unknown = null,
): PropertyDecorator {
  return (target, property) => {
    TypeGraphql.Extensions({ hidden })(target, property);
    TypeGraphql.Field(type, { description, nullable: hidden === null })(target, property);
  };
}

/** `successor` is the field to use instead. */
export function DeprecatedField(
  type: TypeThunk,
  successor: string,
  { nullable } = { nullable: true },
): MemberDecorator {
  const description = `A deprecated form of \`${successor}\`.`;
  return TypeGraphql.Field(type, { description, nullable, deprecationReason: `Use \`${successor}\`.` });
}

export function FieldResolver(type: TypeThunk, description: string): MethodDecorator {
  return TypeGraphql.FieldResolver(type, { description });
}

export function OptionalFieldResolver(type: TypeThunk, description: string): MethodDecorator {
  return TypeGraphql.FieldResolver(type, { description, nullable: true });
}

export function Arg(name: string, type: TypeThunk, description: string): ParameterDecorator {
  return TypeGraphql.Arg(name, type, { description }) as ParameterDecorator;
}

export function OptionalArg(name: string, type: TypeThunk, description: string): ParameterDecorator {
  return TypeGraphql.Arg(name, type, { description, nullable: true }) as ParameterDecorator;
}

export function IdArg(name: string, description: string): ParameterDecorator {
  return Arg(name, () => TypeGraphql.ID, description);
}

export type EnumValue<Enum> = Enum[keyof Enum];

/** An enum whose stored values are the keys of `values`, and whose GraphQL names are those in capitals. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, Value> {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value.toUpperCase(), value as Value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, description]) => [value.toUpperCase(), { description }]),
  );
  TypeGraphql.registerEnumType(members, { name, description, valuesConfig });
  return members;
}
