import type { ReactElement } from 'react';
import { setField } from '../../src-shared/model/plain-data';
import type { Learning, Machine } from '../../src-shared/model/scenario';
import { formatDuration } from '../../src-shared/report/format';
import { changePerDoubling, exponentOf } from '../../src-shared/shop/curves';
import { FieldRow, NumberField, PercentField } from '../components/fields';
import { More, Note, Section } from '../components/Section';
import { editMachine } from './edits';
import { curve, EffectChart, WithChart } from './EffectChart';

const JOBS_DRAWN = 20;
const RUN_DRAWN = 5;

function LearningChart({
  learning,
  jobsDone = 0,
}: Pick<Machine, 'jobsDone'> & { learning: Learning }): ReactElement {
  const { byPosition = 0, byExperience = 0, byRun = 0, withinRun = 0 } = learning;
  const minutes = (job: number): number =>
    60 *
    (jobsDone + job) ** byPosition *
    (1 - (job - 1) / JOBS_DRAWN) ** byExperience *
    Math.ceil(job / RUN_DRAWN) ** byRun *
    (((job - 1) % RUN_DRAWN) + 1) ** withinRun;
  const runs = byRun || withinRun ? `, in families of ${RUN_DRAWN}` : '';
  return (
    <EffectChart
      unit="min"
      across="Job in the plan"
      points={curve(1, JOBS_DRAWN, minutes)}
      caption={`${JOBS_DRAWN} one-hour jobs in a row${runs}`}
    />
  );
}

function LearningFields({ machine }: { machine: Machine }): ReactElement {
  const { learning, jobsDone } = machine;
  const saving = (key: keyof Learning, label: string, help: string): ReactElement => {
    // Experience goes by the work still to do, which halves where the other counts double.
    const sign = key === 'byExperience' ? -1 : 1;
    const exponent = learning?.[key];
    const set = (share: number | undefined): void =>
      editMachine(machine.id, (draft) => {
        const next = { ...draft.learning };
        setField(next, key, share ? sign * exponentOf(-share) : undefined);
        setField(draft, 'learning', Object.keys(next).length > 0 ? next : undefined);
      });
    const value = exponent ? -changePerDoubling(sign * exponent) : undefined;
    return (
      <PercentField
        label={label}
        help={help}
        width={210}
        placeholder="0"
        min={-100}
        max={99}
        value={value}
        onChange={set}
      />
    );
  };
  return (
    <WithChart chart={learning && <LearningChart learning={learning} jobsDone={jobsDone} />}>
      <Note>How much time does practice save? Maintenance does not undo it.</Note>
      <FieldRow>
        {saving('byPosition', 'With every job', 'Each time the jobs done double')}
        {saving('withinRun', 'Within a family', 'Each time a run’s jobs double')}
        {saving('byRun', 'From family to family', 'Each time the runs double')}
        {saving('byExperience', 'With the work done', 'Once half of all work is done')}
      </FieldRow>
    </WithChart>
  );
}

export function LearningSection({ machine }: { machine: Machine }): ReactElement {
  const { growth } = machine;
  const after = (hours: number): number => Math.max(0, 60 + (growth ?? 0) * 60 * hours);
  const chart = growth ? (
    <EffectChart
      unit="min"
      across="Hours since the job's earliest start"
      points={curve(0, 8, after)}
      caption={`An hour's work takes ${formatDuration(after(8))} after 8 hours`}
    />
  ) : undefined;
  return (
    <Section title="Learning and waiting">
      {!machine.unlimited && (
        <More label="Work gets quicker with practice" startsOpen={machine.learning !== undefined}>
          <LearningFields machine={machine} />
        </More>
      )}
      <More label="Waiting lengthens the work" startsOpen={Boolean(growth)}>
        <WithChart chart={chart}>
          <Note>
            Such as metal that cools or glue that sets. Nights and weekends count. A negative time shortens
            the work.
          </Note>
          <NumberField
            label="Each hour of waiting adds"
            width={210}
            unit="min"
            placeholder="0"
            above={-60}
            value={growth && growth * 60}
            onChange={(minutes) =>
              editMachine(machine.id, (draft) =>
                setField(draft, 'growth', minutes ? minutes / 60 : undefined),
              )
            }
          />
        </WithChart>
      </More>
    </Section>
  );
}
