import { type Issue, issueAt, MOST_ISSUES, type Path, shorten, suggestion } from './issues';
import type { Scenario } from './scenario';

/** Guessing at a name takes a pass over all known names, so only this many faults get a guess. */
const MOST_GUESSES = 50;

/** Collects the errors and warnings of a well-formed scenario, each up to one past `MOST_ISSUES`. */
export class Findings {
  readonly errors: Issue[] = [];
  readonly warnings: Issue[] = [];

  constructor(readonly scenario: Scenario) {}

  error(path: Path, sentence: string): void {
    if (this.errors.length <= MOST_ISSUES) this.errors.push(issueAt(this.scenario, path, sentence));
  }

  warn(path: Path, sentence: string): void {
    if (this.warnings.length <= MOST_ISSUES) this.warnings.push(issueAt(this.scenario, path, sentence));
  }

  unknownName(path: Path, noun: string, name: string, known: { keys(): Iterable<string> }): void {
    const guess = this.errors.length < MOST_GUESSES ? suggestion(shorten(name), [...known.keys()]) : '';
    this.error(path, `there is no ${noun} "${shorten(name)}".${guess}`);
  }
}
