import { goalLevels } from '../../src-shared/model/goal';
import type { Goal, Measure, QuoteTerms, Scenario, Term } from '../../src-shared/model/scenario';
import { describeLevel } from '../../src-shared/report/format';

export interface GoalChoice {
  label: string;
  help: string;
  /** One measure for each level. */
  measures: Measure[];
}

export const GOAL_CHOICES: GoalChoice[] = [
  {
    label: 'Least lateness',
    help: 'Important orders count more. Then finish soonest.',
    measures: ['weightedTardiness', 'makespan'],
  },
  {
    label: 'Fewest late orders',
    help: 'Then the least lateness among those that are late.',
    measures: ['lateJobs', 'weightedTardiness'],
  },
  { label: 'Finish soonest', help: 'The last job ends as early as it can.', measures: ['makespan'] },
  {
    label: 'Least changeover',
    help: 'Then the least lateness.',
    measures: ['setupTime', 'weightedTardiness'],
  },
  {
    label: 'On time, then least changeover',
    help: 'Groups families as far as the dates allow.',
    measures: ['weightedTardiness', 'setupTime'],
  },
  {
    label: 'Shortest lead times',
    help: 'Orders leave as early as they can, on average.',
    measures: ['totalCompletion'],
  },
];

const FIRST_QUOTE: QuoteTerms = {
  basis: 'lastStep',
  combine: 'sum',
  earlyCost: 1,
  lateCost: 5,
  allowanceCost: 0.5,
};

export function levelsOf({ measures }: GoalChoice): Term[][] {
  return measures.map((measure) => [{ measure }]);
}

export function choiceFor(levels: Term[][]): GoalChoice | undefined {
  const words = (goal: Term[][]): string => goal.map(describeLevel).join('\n');
  return GOAL_CHOICES.find((choice) => words(levelsOf(choice)) === words(levels));
}

/** The goal in a few words. */
export function goalLabel(scenario: Scenario): string {
  const levels = goalLevels(scenario);
  if (levels[0][0].measure === 'quoteCost') return 'Choose the dates to promise';
  return choiceFor(levels)?.label ?? levels.map(describeLevel).join(', then ');
}

/** The goal with quoting terms exactly where a level or a limit needs them, and without empty lists. */
export function tidied({ minimize, limits, quote }: Goal): Goal {
  const quotes = [...(minimize ?? []).flat(), ...(limits ?? [])].some(
    ({ measure }) => measure === 'quoteCost',
  );
  return {
    ...(minimize?.length && { minimize }),
    ...(limits?.length && { limits }),
    ...(quotes && { quote: quote ?? FIRST_QUOTE }),
  };
}
