import * as z from 'zod/mini';

const words = ['tea', 'walk', 'pills', 'чай', '薬', 'שלום', "o'clock", '<b>', '🙂', 'a\nb'];

function fromJsonSchema(schema, name, context) {
  const { random } = context;
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return fromJsonSchema(random.pick(alternatives), name, context);
  if ('const' in schema) return schema.const;
  if (schema.enum) return random.pick(schema.enum);
  switch (Array.isArray(schema.type) ? random.pick(schema.type) : schema.type) {
    case 'object': {
      const wanted = Object.entries(schema.properties ?? {}).filter(
        ([key]) => schema.required?.includes(key) || random.chance(0.4),
      );
      return Object.fromEntries(wanted.map(([key, inner]) => [key, fromJsonSchema(inner, key, context)]));
    }
    case 'array':
      return Array.from({ length: random.int(schema.minItems ?? 0, 2) }, () =>
        fromJsonSchema(schema.items, name, context),
      );
    case 'integer':
    case 'number':
      return random.int(Math.ceil(schema.minimum ?? 0), Math.floor(schema.maximum ?? 100));
    case 'boolean':
      return random.chance(0.5);
    case 'string':
      if (schema.format === 'uuid') return context.someId?.() ?? random.uuid();
      if (schema.format === 'date-time')
        return new Date(Date.UTC(2026, 0, 1) + random.int(0, 1e10)).toISOString();
      if (schema.format === 'date')
        return `19${random.int(30, 99)}-0${random.int(1, 9)}-1${random.int(0, 9)}`;
      if (name === 'timeZone') return random.pick(['Europe/London', 'Australia/Melbourne', 'UTC']);
      if (name === 'recurrence')
        return `${random.int(0, 59)} ${random.int(0, 23)} * * ${random.pick(['*', '*', '0,3', '1-5', '2-9,30'])}`;
      if (name === 'hash') return String(random.int(0, 1e9)).padStart(64, 'a');
      if (name === 'slot') return random.pick(['2026-02-01T08:00', '2026-02-01T08:00:00.000Z']);
      if (schema.pattern && new RegExp(schema.pattern).test('08:30'))
        return random.pick(['02:30', '08:00', '20:15']);
      return schema.pattern ? String(random.int(1e6, 1e9)) : `${random.pick(words)} ${random.int(0, 1e6)}`;
    default:
      return null;
  }
}

const jsonSchemas = new WeakMap();

/** A value that the schema accepts, made from the schema alone. It throws if none can be found. */
export function arbitrary(schema, name, context) {
  if (!jsonSchemas.has(schema))
    jsonSchemas.set(schema, z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
  for (let tries = 0; tries < 200; tries += 1) {
    const result = z.safeParse(schema, fromJsonSchema(jsonSchemas.get(schema), name, context));
    if (result.success) return result.data;
  }
  throw new Error(`No valid value could be made for ${name}`);
}
