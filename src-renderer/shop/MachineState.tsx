import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { nowOf } from '../../src-shared/model/clock';
import { nameStep } from '../../src-shared/model/names';
import { isFinished } from '../../src-shared/model/steps';
import { formatMoment } from '../../src-shared/report/format';
import { familyNames } from '../../src-shared/shop/places';
import { ChoiceField, DurationField, FieldRow, NumberField } from '../components/fields';
import { Section } from '../components/Section';
import { bind } from './edits';
import type { MachineProps } from './machine-props';

export function MachineState({ scenario, machine }: MachineProps): ReactElement | null {
  const families = useMemo(() => familyNames(scenario), [scenario]);
  const running = scenario.jobs.flatMap((job) =>
    job.steps.flatMap((step, index) =>
      step.runningOn === machine.id && !isFinished(step) ? nameStep(job, index) : [],
    ),
  );
  const wears = Boolean(machine.wear ?? machine.maintenance);
  if (!wears && !machine.learning && families.length === 0 && running.length === 0) return null;
  const moment = formatMoment(scenario.start, nowOf(scenario));
  const activity =
    running.length > 0
      ? `It is running ${running.join(' and ')}.`
      : 'Recording progress keeps this up to date.';
  return (
    <Section title="Its state now" description={`As of ${moment}. ${activity}`}>
      <FieldRow>
        {families.length > 0 && (
          <ChoiceField
            label="Set up for family"
            none="None"
            choices={families}
            {...bind(machine, 'family')}
          />
        )}
        {wears && (
          <>
            <NumberField
              label="Jobs since maintenance"
              whole
              placeholder="0"
              {...bind(machine, 'jobsSinceMaintenance')}
            />
            <DurationField
              label="Work since maintenance"
              placeholder="0"
              {...bind(machine, 'workSinceMaintenance')}
            />
            <NumberField
              label="Pieces since maintenance"
              placeholder="0"
              {...bind(machine, 'piecesSinceMaintenance')}
            />
            <NumberField
              label="Maintenances so far"
              whole
              placeholder="0"
              {...bind(machine, 'maintenancesDone')}
            />
          </>
        )}
        {machine.learning && (
          <NumberField label="Jobs done so far" whole placeholder="0" {...bind(machine, 'jobsDone')} />
        )}
      </FieldRow>
    </Section>
  );
}
