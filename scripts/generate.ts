import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchemas } from './json-schemas.js';
import { ruleReference } from './rule-reference.js';
import { repository } from './support/commands.js';

for (const [name, schema] of Object.entries(jsonSchemas)) {
  writeFileSync(join(repository, 'schemas', name), `${JSON.stringify(schema, null, 2)}\n`);
}

const rules = join(repository, 'docs/rules.md');
writeFileSync(rules, await ruleReference(rules));
