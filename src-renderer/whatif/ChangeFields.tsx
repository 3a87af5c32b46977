import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { clockText, DAY, minutesAfter, nowOf } from '../../src-shared/model/clock';
import type { Scenario } from '../../src-shared/model/scenario';
import { hasWorkLeft } from '../../src-shared/model/steps';
import { stepTitle } from '../../src-shared/planning/step-ref';
import { formatDue } from '../../src-shared/report/format';
import { freeName, idsOf, places } from '../../src-shared/shop/places';
import { dailyOvertime } from '../../src-shared/whatif/overtime';
import type { Change, ChangeOf, ClockSpan, Policy } from '../../src-shared/whatif/schema';
import {
  ChoiceField,
  DurationField,
  FieldRow,
  MomentField,
  NameField,
  NumberField,
  PercentField,
  SwitchField,
} from '../components/fields';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { ShiftFields } from '../components/ShiftFields';
import { SpanFields } from '../components/SpanFields';
import { showNumber } from '../components/typed-values';
import { GoalEditor } from '../goal/GoalEditor';
import { OrderFields } from './OrderFields';
import { JobField, PlaceField } from './pickers';

interface Props<Kind extends Change['kind'] = Change['kind']> {
  scenario: Scenario;
  change: ChangeOf<Kind>;
  onChange(change: Change): void;
}

const PRIORITY = 'A usual job has 1';

function RushOrder({ scenario, change, onChange }: Props<'rushOrder'>): ReactElement {
  const { job } = change;
  const set = (next: typeof job): void => onChange({ ...change, job: next });
  return (
    <>
      <OrderFields scenario={scenario} order={job} onChange={set} />
      <FieldRow>
        <MomentField
          label="Due"
          start={scenario.start}
          value={job.due}
          onChange={(due) => set({ ...job, due })}
        />
        <NumberField
          label="Priority"
          width={150}
          placeholder="1"
          help={PRIORITY}
          value={job.weight}
          onChange={(weight) => set({ ...job, weight })}
        />
      </FieldRow>
    </>
  );
}

function Overtime({ scenario, change, onChange }: Props<'overtime'>): ReactElement {
  const { spans, on } = change;
  const setSpans = (next: ClockSpan[]): void => onChange({ ...change, spans: next });
  const last = spans[spans.length - 1];
  const daily = dailyOvertime(scenario, on, 120, nowOf(scenario) + 7 * DAY);
  const [first] = daily;
  return (
    <>
      <FieldRow>
        <PlaceField
          scenario={scenario}
          having="calendar"
          value={on}
          onChange={(next) => onChange({ ...change, on: next })}
        />
        {daily.length === 1 && first.kind === 'overtime' && (
          <Button onClick={() => setSpans(first.spans)}>Two hours after each day of the coming week</Button>
        )}
      </FieldRow>
      {spans.map((span, at) => (
        <FieldRow key={at}>
          <SpanFields
            label="Overtime"
            start={scenario.start}
            span={span}
            onChange={(next) => setSpans(spans.with(at, next))}
          />
          {spans.length > 1 && (
            <RemoveButton label="Remove this overtime" onClick={() => setSpans(spans.toSpliced(at, 1))} />
          )}
        </FieldRow>
      ))}
      <AddButton
        label="And the day after"
        onClick={() => setSpans([...spans, { from: clockText(last.from, DAY), to: clockText(last.to, DAY) }])}
      />
    </>
  );
}

function JobChange({ scenario, change, onChange }: Props<'job'>): ReactElement {
  const { start, jobs } = scenario;
  const job = jobs.find(({ id }) => id === change.job);
  const due =
    job?.due === undefined
      ? 'It has no due date'
      : `At present ${formatDue(start, minutesAfter(start, job.due))}`;
  return (
    <>
      <JobField
        label="Job"
        jobs={jobs.filter(hasWorkLeft)}
        value={change.job}
        onChange={({ id }) => onChange({ ...change, job: id })}
      />
      <FieldRow>
        <MomentField
          label="Due"
          start={start}
          help={due}
          value={change.due}
          onChange={(next) => onChange({ ...change, due: next })}
        />
        <NumberField
          label="Quantity"
          above={0}
          width={130}
          placeholder={showNumber(job?.quantity ?? 1)}
          value={change.quantity}
          onChange={(quantity) => onChange({ ...change, quantity })}
        />
        <NumberField
          label="Priority"
          width={150}
          placeholder={showNumber(job?.weight ?? 1)}
          help={PRIORITY}
          value={change.weight}
          onChange={(weight) => onChange({ ...change, weight })}
        />
      </FieldRow>
    </>
  );
}

function LateMaterial({ scenario, change, onChange }: Props<'material'>): ReactElement {
  const job = scenario.jobs.find(({ id }) => id === change.job);
  return (
    <FieldRow>
      <JobField
        label="Job"
        jobs={scenario.jobs.filter(hasWorkLeft)}
        value={change.job}
        onChange={({ id }) => onChange({ ...change, job: id, step: undefined })}
      />
      <ChoiceField
        label="Needed for"
        none="Its next step"
        choices={(job?.steps ?? []).map((_, at) => [String(at), stepTitle(job, at)] as const)}
        value={change.step?.toString()}
        onChange={(at) => onChange({ ...change, step: at === undefined ? undefined : Number(at) })}
      />
      <MomentField
        label="Arrives"
        required
        start={scenario.start}
        value={change.arrives}
        onChange={(arrives = change.arrives) => onChange({ ...change, arrives })}
      />
    </FieldRow>
  );
}

const POLICIES: [Policy, string][] = [
  [{ rule: 'jobs', jobs: 3 }, 'At least every so many jobs'],
  [{ rule: 'work', minutes: 480 }, 'At least every so many hours of work'],
  [{ rule: 'pieces', pieces: 200 }, 'At least every so many pieces'],
  [{ rule: 'count', count: 2 }, 'An exact number of times'],
  [{ rule: 'free' }, 'Only when it pays, with no limit'],
  [{ rule: 'never' }, 'Never'],
];

function PolicyFields({ scenario, change, onChange }: Props<'maintenance'>): ReactElement {
  const { policy } = change;
  const set = (next: Policy = policy): void => onChange({ ...change, policy: next });
  const shared = { required: true, width: 120 };
  return (
    <FieldRow>
      <PlaceField
        scenario={scenario}
        having="maintenance"
        value={change.on}
        onChange={(on) => onChange({ ...change, on })}
      />
      <ChoiceField
        label="Maintain"
        width={310}
        value={policy.rule}
        choices={POLICIES.map(([{ rule }, words]) => [rule, words])}
        onChange={(next) => set(POLICIES.find(([{ rule }]) => rule === next)?.[0])}
      />
      {policy.rule === 'jobs' && (
        <NumberField
          label="Jobs"
          whole
          min={1}
          {...shared}
          value={policy.jobs}
          onChange={(jobs = 1) => set({ ...policy, jobs })}
        />
      )}
      {policy.rule === 'work' && (
        <DurationField
          label="Work"
          above={0}
          {...shared}
          value={policy.minutes}
          onChange={(minutes = 1) => set({ ...policy, minutes })}
        />
      )}
      {policy.rule === 'pieces' && (
        <NumberField
          label="Pieces"
          above={0}
          {...shared}
          value={policy.pieces}
          onChange={(pieces = 1) => set({ ...policy, pieces })}
        />
      )}
      {policy.rule === 'count' && (
        <NumberField
          label="Times"
          whole
          {...shared}
          value={policy.count}
          onChange={(count = 0) => set({ ...policy, count })}
        />
      )}
    </FieldRow>
  );
}

export function ChangeFields({ scenario, change, onChange }: Props): ReactElement {
  const shared = { scenario, onChange };
  const machines = idsOf(scenario.machines);
  switch (change.kind) {
    case 'rushOrder':
      return <RushOrder {...shared} change={change} />;
    case 'overtime':
      return <Overtime {...shared} change={change} />;
    case 'job':
      return <JobChange {...shared} change={change} />;
    case 'material':
      return <LateMaterial {...shared} change={change} />;
    case 'maintenance':
      return <PolicyFields {...shared} change={change} />;
    case 'breakdown':
      return (
        <FieldRow>
          <ChoiceField
            label="Machine"
            autoFocus
            choices={machines}
            value={change.machine}
            onChange={(machine = change.machine) => onChange({ ...change, machine })}
          />
          <SpanFields
            label="Down"
            start={scenario.start}
            span={change}
            onChange={(span) => onChange({ ...change, ...span })}
          />
        </FieldRow>
      );
    case 'shift':
      return (
        <>
          <PlaceField
            scenario={scenario}
            having="calendar"
            value={change.on}
            onChange={(on) => onChange({ ...change, on })}
          />
          <FieldRow>
            <ShiftFields shift={change.shift} onChange={(shift) => onChange({ ...change, shift })} />
          </FieldRow>
        </>
      );
    case 'machine':
      return (
        <FieldRow>
          <ChoiceField
            label="Like"
            autoFocus
            choices={machines}
            value={change.like}
            onChange={(like = change.like) =>
              onChange({ ...change, like, id: freeName(like, places(scenario)) })
            }
          />
          <NameField
            label="Name"
            required
            value={change.id}
            taken={places(scenario)}
            onChange={(id = change.id) => onChange({ ...change, id })}
          />
        </FieldRow>
      );
    case 'crew':
      return (
        <FieldRow>
          <ChoiceField
            label="Crew"
            choices={idsOf(scenario.crews)}
            value={change.crew}
            onChange={(crew = change.crew) => onChange({ ...change, crew })}
          />
          <NumberField
            label="More people"
            required
            whole
            min={1}
            value={change.more}
            onChange={(more = 1) => onChange({ ...change, more })}
          />
        </FieldRow>
      );
    case 'wear':
    case 'changeovers':
      return (
        <FieldRow>
          {change.kind === 'wear' && (
            <PlaceField
              scenario={scenario}
              having="wear"
              value={change.on}
              onChange={(on) => onChange({ ...change, on })}
            />
          )}
          <PercentField
            label="Against the present"
            required
            max={1000}
            help="50 is half, 200 is double"
            value={change.factor}
            onChange={(factor = 1) => onChange({ ...change, factor })}
          />
        </FieldRow>
      );
    case 'families':
      return (
        <SwitchField
          label="Keep families together"
          help="Each family runs once on each machine."
          value={change.together}
          onChange={(together) => onChange({ ...change, together })}
        />
      );
    case 'goal':
      return (
        <GoalEditor
          scenario={{ ...scenario, goal: change.goal }}
          onChange={(goal) => onChange({ ...change, goal })}
        />
      );
    case 'edit':
      return (
        <NameField
          label="Name"
          required
          width={340}
          value={change.name}
          onChange={(name = change.name) => onChange({ ...change, name })}
        />
      );
  }
}
