/** Options that several commands take. */
import { Option } from 'commander';
import { moment } from './arguments';

export function startOption(): Option {
  return new Option('--start <moment>', 'when the plan for a job list begins').argParser(moment);
}

export function mappingOption(): Option {
  return new Option('--mapping <file>', 'choices for a job list, saved by import --save-mapping');
}
