import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { ROOT } from '../../scripts/project.js';

const DESCRIPTION = path.join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const { paths } = JSON.parse(readFileSync(DESCRIPTION, 'utf8'));
const ajv = new Ajv({ strict: false, validateFormats: false });

/** Throws unless GitHub's OpenAPI description has the route, and allows the body with every key in it. */
export function checkRequest(route, body) {
  const [method, template] = route.split(' ');
  const operation = paths[template]?.[method.toLowerCase()];
  if (!operation) throw new Error(`GitHub has no ${route}`);
  const schema = operation.requestBody?.content['application/json'].schema;
  if (!schema) return;
  if (!ajv.validate(schema, body)) throw new Error(`${route}: ${ajv.errorsText()}`);
  const unknown = Object.keys(body).filter((key) => !schema.properties[key]);
  if (unknown.length > 0) throw new Error(`${route} does not take ${unknown}`);
}
