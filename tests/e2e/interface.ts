/** All that a program can rely on, one line for each name, as the built command line and the schemas show it. */
import { z } from 'zod';
import { mappingSchema } from '../../src-shared/import/mapping';
import { planSchema } from '../../src-shared/model/plan';
import { scenarioSchema } from '../../src-shared/model/scenario';
import { on, planOf, shop, work } from '../shared/check/support';
import { file, shopwright } from './cli';

type Schema = z.core.JSONSchema.JSONSchema;

function commandsAndFlags() {
  const commands = shopwright('--help')
    .stdout.split('Commands:')[1]
    .matchAll(/^ {2}(?!help)(\w+)/gm);
  return [...commands].flatMap(([, command]) => {
    const help = shopwright(command, '--help').stdout;
    const usage = /^Usage: shopwright (.*)/.exec(help)![1].replace(' [options]', '');
    const flags = help
      .split(/^ {2}(?=--)/m)
      .slice(1)
      .flatMap((entry) => {
        const [, flag, value] = /^(\S+)( <)?/.exec(entry)!;
        const choices = [...(/choices:\s([^)]*)/.exec(entry)?.[1].matchAll(/"(.*?)"/g) ?? [])];
        return [value ? `${flag} VALUE` : flag, ...choices.map(([, choice]) => `${flag} ${choice}`)];
      });
    return [usage, ...flags.map((flag) => `${command} ${flag}`)];
  });
}

function fieldsOfSchema(path: string, schema: Schema): string[] {
  const { type, properties = {}, items, anyOf, oneOf } = schema;
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  return [
    ...values.map((value) => `${path} = ${value}`),
    ...(values.length > 0 || type === 'object' || type === 'array' ? [] : [type ?? []].flat()).map(
      (each) => `${path}: ${each}`,
    ),
    ...Object.entries(properties).flatMap(([key, field]) =>
      fieldsOfSchema(`${path}.${key}`, field as Schema),
    ),
    ...(items ? fieldsOfSchema(`${path}[]`, items as Schema) : []),
    ...(anyOf ?? oneOf ?? []).flatMap((choice) => fieldsOfSchema(path, choice)),
  ];
}

function fieldsOfValue(path: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOfValue(`${path}[]`, item));
  if (value === null) return [];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOfValue(`${path}.${key}`, field));
}

function jsonOutputs() {
  const jobs = [
    { id: 'A', due: 50, steps: [on('Saw', 40)] },
    { id: 'B', due: 30, steps: [on('Saw', 30)] },
  ];
  const saw = shop([{ id: 'Saw', maintenance: { time: 5 } }], jobs);
  const scenario = file('saw.json', saw);
  const slower = file('slower.json', shop([{ id: 'Saw', speed: 0.5 }], jobs));
  const plan = file('plan.json', planOf(saw, [work('Saw', 'B', 0, 30), work('Saw', 'A', 30, 70)]));
  const broken = file('broken.json', planOf(saw, [work('Saw', 'B', 0, 30), work('Saw', 'A', 20, 60)]));
  const effort = ['--iterations', '1000', '--threads', '1'];
  return [
    ['solve', scenario, ...effort],
    ['check', scenario, plan],
    ['check', scenario, broken],
    ['explain', scenario, plan, 'A'],
    ['compare', scenario, slower, ...effort],
    ['sweep', scenario, '--maintenances', 'Saw', ...effort],
    ['methods'],
  ].flatMap((words) =>
    fieldsOfValue(`${words[0]} --json `, JSON.parse(shopwright(...words, '--json').stdout)),
  );
}

export function describeInterface() {
  const formats = Object.entries({ scenario: scenarioSchema, plan: planSchema, mapping: mappingSchema });
  const methods = shopwright('methods').stdout.trim().split('\n');
  const lines = [
    ...commandsAndFlags(),
    ...methods.map((id) => `method ${id}`),
    ...jsonOutputs(),
    ...formats.flatMap(([name, schema]) => fieldsOfSchema(name, z.toJSONSchema(schema, { io: 'input' }))),
  ];
  return [...new Set(lines)];
}
