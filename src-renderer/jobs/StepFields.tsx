import { useMemo, type ReactElement } from 'react';
import { setField } from '../../src-shared/model/plain-data';
import { eligibility } from '../../src-shared/model/steps';
import { familyNames, places } from '../../src-shared/shop/places';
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
import { AddButton } from '../components/list-buttons';
import { More } from '../components/Section';
import { binder, editJob } from './edits';
import type { PanelProps } from './JobFields';
import { HALF, NoteFields } from './NoteFields';
import { OptionFields } from './OptionFields';

const MAINTENANCE = [
  ['yes', 'Always'],
  ['no', 'Never'],
] as const;

function PinFields({ scenario, spot, machines }: PanelProps & { machines: string[] }): ReactElement {
  const { pin } = scenario.jobs[spot.job].steps[spot.step];
  const bind = pin && binder(spot, pin, (job) => job.steps[spot.step].pin);
  const pinTo = (machine: string | undefined): void =>
    editJob(spot, ({ steps }) =>
      setField(steps[spot.step], 'pin', machine === undefined ? undefined : { ...pin, machine }),
    );
  const setMaintenance = (choice: string | undefined): void =>
    editJob(spot, ({ steps }) => {
      const pinned = steps[spot.step].pin;
      if (pinned) setField(pinned, 'maintenance', choice === undefined ? undefined : choice === 'yes');
    });
  return (
    <FieldRow>
      <ChoiceField
        label="Pinned to"
        width="100%"
        none="Not pinned"
        choices={machines}
        value={pin?.machine}
        onChange={pinTo}
      />
      {bind && (
        <>
          <MomentField
            label="Pinned start"
            width="100%"
            start={scenario.start}
            help="Of the work, not of its setup."
            {...bind('start')}
          />
          <NumberField
            label="Place in the frozen order"
            width={HALF}
            min={-1e9}
            help="These run first, lowest first."
            {...bind('order')}
          />
          <ChoiceField
            label="Maintenance just before"
            width={HALF}
            none="Where it pays"
            choices={MAINTENANCE}
            value={pin.maintenance === undefined ? undefined : pin.maintenance ? 'yes' : 'no'}
            onChange={setMaintenance}
          />
        </>
      )}
    </FieldRow>
  );
}

export function StepFields({ scenario, spot }: PanelProps): ReactElement {
  const step = scenario.jobs[spot.job].steps[spot.step];
  const bind = binder(spot, step, (job) => job.steps[spot.step]);
  const families = useMemo(() => familyNames(scenario), [scenario]);
  const machines = [...eligibility(scenario.machines)(step).keys()];
  const spare = places(scenario).find(
    (place) => !machines.includes(place) && step.options.every(({ on }) => on !== place),
  );
  const addOption = (): void =>
    editJob(spot, ({ steps }) => {
      const { whole, ...times } = step.options[0];
      if (spare) steps[spot.step].options.push({ ...times, on: spare });
    });
  const isSet = (...values: unknown[]): boolean => values.some((value) => value !== undefined);

  return (
    <>
      <FieldRow>
        <NameField label="Step name" width="calc(70% - 6px)" {...bind('name')} />
        <NameField
          label="Number"
          width="calc(30% - 6px)"
          placeholder={String(spot.step + 1)}
          {...bind('number')}
        />
      </FieldRow>
      {step.options.map((_, option) => (
        <OptionFields key={option} scenario={scenario} spot={{ ...spot, option }} />
      ))}
      {spare && <AddButton label="Another machine for this step" onClick={addOption} />}
      <More
        label="Waits and rules"
        startsOpen={isSet(step.notBefore, step.lag, step.maxLag, step.family, step.noPause, step.unattended)}
      >
        <FieldRow>
          <MomentField
            label="Material date"
            width="100%"
            start={scenario.start}
            help="The work cannot start before this."
            {...bind('notBefore')}
          />
          <DurationField
            label="Least wait afterwards"
            width={HALF}
            help="Drying or transport."
            {...bind('lag')}
          />
          <DurationField
            label="Longest wait afterwards"
            width={HALF}
            help="Until the next step starts."
            {...bind('maxLag')}
          />
          <NameField
            label="Family for this step"
            width="100%"
            placeholder="The job's"
            suggestions={families}
            {...bind('family')}
          />
        </FieldRow>
        <SwitchField
          label="Runs unattended"
          help="It starts in working time and runs on through breaks and nights."
          {...bind('unattended')}
        />
        <SwitchField
          label="May not pause"
          help="It must fit in one stretch of working time."
          {...bind('noPause')}
        />
        <NoteFields spot={spot} item={step} find={(job) => job.steps[spot.step]} label="Step note" />
      </More>
      <More label="Progress and pin" startsOpen={isSet(step.progress, step.runningOn, step.pin)}>
        <FieldRow>
          <PercentField label="Done" width={HALF} max={100} placeholder="0" {...bind('progress')} />
          <ChoiceField
            label="Running now on"
            width={HALF}
            none="Not running"
            choices={machines}
            {...bind('runningOn')}
          />
        </FieldRow>
        <PinFields {...{ scenario, spot, machines }} />
      </More>
    </>
  );
}
