import { readdirSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';

const modules = readdirSync('spec/schemas').filter((file) => file.endsWith('.ts'));
const loaded = await Promise.all(modules.map((file) => import(`#spec/schemas/${file.slice(0, -3)}`)));
const formats = loaded.flatMap((module) => Object.entries<object>(module.FORMATS ?? {}));

// After changing a schema, rewrite its JSON file with `npx vitest run test/spec --update`.
test.each(formats)('%s.schema.json is a valid schema and matches its source', async (name, schema) => {
  const document = { $schema: 'http://json-schema.org/draft-07/schema#', title: name, ...schema };
  expect(new Ajv().validateSchema(document)).toBe(true);
  await expect(`${JSON.stringify(document, null, 1)}\n`).toMatchFileSnapshot(
    `../../spec/schemas/${name}.schema.json`,
  );
});
