import type { ReactElement } from 'react';
import { minutesAfter, nowOf } from '../../src-shared/model/clock';
import { setField } from '../../src-shared/model/plain-data';
import type { Rules, Scenario } from '../../src-shared/model/scenario';
import { formatMoment, formatNumber } from '../../src-shared/report/format';
import { places, workCenters } from '../../src-shared/shop/places';
import { moveStart } from '../../src-shared/shop/start';
import { FieldRow, MomentField, NameField, SwitchField } from '../components/fields';
import { Section } from '../components/Section';
import { editShop } from '../store/edits';
import { useWorkspace } from '../store/workspace';
import { rename } from './edits';

const RULES: [keyof Rules, string, string][] = [
  [
    'keepFamiliesTogether',
    'Keep families together',
    'Each family runs once on each machine, even if that makes a job late.',
  ],
  ['sameOrder', 'No overtaking', 'Jobs keep their order from machine to machine, as on a conveyor.'],
  [
    'noHolding',
    'Never hold work back',
    'Everything starts as early as its order allows. Not with crews, pinned starts or work that may not wait or pause.',
  ],
];

const JOB_RULES = [
  ['noWait', 'No waiting between steps', 'Each step starts as the one before ends, and none pauses.'],
  ['anyOrder', 'Steps in any order', 'The plan chooses the order of each job’s steps.'],
] as const;

function JobRules({ scenario: { jobs } }: { scenario: Scenario }): ReactElement {
  return (
    <Section
      title="For every job"
      description="These switch all jobs in the list at once. Single jobs are set on the Jobs screen."
    >
      {JOB_RULES.map(([key, label, help]) => {
        const count = jobs.filter((job) => job[key]).length;
        const isMixed = count > 0 && count < jobs.length;
        return (
          <SwitchField
            key={key}
            label={label}
            help={
              isMixed
                ? `${help} It holds for ${formatNumber(count)} of ${formatNumber(jobs.length)} jobs.`
                : help
            }
            disabled={jobs.length === 0}
            value={count > 0 && !isMixed}
            onChange={(on) =>
              editShop(label, (draft) => draft.jobs.forEach((job) => setField(job, key, on || undefined)))
            }
          />
        );
      })}
    </Section>
  );
}

export function RulesTab(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const { start } = scenario;
  const centers = workCenters(scenario);
  return (
    <>
      <Section
        title="When the plan starts"
        description="Due dates, holidays and downtime keep their dates. To carry work forward, record progress on the Plan screen instead."
      >
        <FieldRow>
          <MomentField
            label="Plan start"
            required
            start={start}
            value={start}
            onChange={(next = start) => editShop('Change the plan start', (draft) => moveStart(draft, next))}
          />
          <MomentField
            label="Nothing is booked before"
            start={start}
            value={nowOf(scenario)}
            refuse={(next) =>
              minutesAfter(start, next) < 0 ? `The plan starts on ${formatMoment(start, 0)}.` : undefined
            }
            onChange={(now) => editShop('Change the first booking', (draft) => setField(draft, 'now', now))}
          />
        </FieldRow>
      </Section>
      <Section title="Rules">
        {RULES.map(([key, label, help]) => (
          <SwitchField
            key={key}
            label={label}
            help={help}
            value={scenario.rules?.[key]}
            onChange={(on) =>
              editShop(label, (draft) => setField((draft.rules ??= {}), key, on || undefined))
            }
          />
        ))}
      </Section>
      <JobRules scenario={scenario} />
      {centers.length > 0 && (
        <Section
          title="Work centers"
          description="A step that names a work center may run on any of its machines. Renaming one changes its steps too."
        >
          <FieldRow>
            {centers.map((center, at) => (
              <NameField
                key={at}
                label={`Work center ${at + 1}`}
                required
                value={center}
                taken={places(scenario)}
                onChange={(name = center) => rename('place', center, name)}
              />
            ))}
          </FieldRow>
        </Section>
      )}
    </>
  );
}
