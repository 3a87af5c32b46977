import { MOST_ISSUES } from '../model/issues';
import { readScenario } from '../model/validate';
import { newWork, packWork, refuseNewerWork, unpackWork, type Work } from './work';

export const SCENARIO_EXTENSION = 'shopwright';
const FAULTS_SHOWN = 5;

export function writeScenarioFile(work: Work): string {
  return `${JSON.stringify(packWork(work), null, 1)}\n`;
}

/** Reads a file that the app saved, or a bare scenario. Throws with the faults of one that cannot be opened. */
export function readScenarioFile(data: unknown): { work: Work; warnings: string[] } {
  refuseNewerWork(data);
  if (typeof data === 'object' && data !== null && 'workspace' in data) {
    const { work, lost } = unpackWork(data);
    return { work, warnings: lost.map((part) => `It was opened without ${part}, which could not be read.`) };
  }
  const { scenario, errors, warnings } = readScenario(data);
  if (scenario) return { work: newWork(scenario), warnings: warnings.map((warning) => warning.message) };
  const lines = errors.slice(0, FAULTS_SHOWN).map((error) => error.message);
  if (errors.length > MOST_ISSUES) lines.push('And thousands more.');
  else if (errors.length > FAULTS_SHOWN) lines.push(`And ${errors.length - FAULTS_SHOWN} more.`);
  throw new Error(lines.join('\n'));
}
