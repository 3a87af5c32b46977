import type { ReactElement } from 'react';
import { wornTime } from '../../src-shared/check/durations';
import { setField } from '../../src-shared/model/plain-data';
import type { Machine, Maintenance } from '../../src-shared/model/scenario';
import { nth } from '../../src-shared/model/steps';
import { formatCount } from '../../src-shared/report/format';
import { releaseMaintenancePins } from '../../src-shared/shop/machines';
import { idsOf } from '../../src-shared/shop/places';
import {
  type Binding,
  ChoiceField,
  DurationField,
  FieldRow,
  NumberField,
  NumberListField,
  PercentField,
  SwitchField,
} from '../components/fields';
import { More, Note, Section } from '../components/Section';
import { editMachine } from './edits';
import { curve, EffectChart, WithChart } from './EffectChart';
import type { MachineProps } from './machine-props';

const PIECES_DRAWN = 20;

/** What an hour's job costs on average, wear and maintenance together, for each length of cycle. */
function IntervalChart({
  machine: { wear },
  maintenance,
}: {
  machine: Machine;
  maintenance: Maintenance;
}): ReactElement | null {
  if (!wear) return null;
  const byPiece = wear.per === 'piece';
  const rankOf = (job: number): number => (byPiece ? (job - 0.5) * PIECES_DRAWN : job);
  const cycleWork = (jobs: number): number =>
    curve(1, jobs, (job) => wornTime(wear, 60, rankOf(job))).reduce((sum, { y }) => sum + y, 0);
  const points = curve(
    1,
    15,
    (jobs) => (cycleWork(jobs) * (1 + (maintenance.share ?? 0)) + nth(maintenance.time, 1)) / jobs,
  );
  const best = points.reduce((least, point) => (point.y < least.y ? point : least));
  const verdict =
    best === points.at(-1) ? 'it rarely pays' : `it pays most after ${formatCount(Number(best.x), 'job')}`;
  return (
    <EffectChart
      unit="min"
      across="Jobs between maintenances"
      points={points}
      caption={`The average one-hour job${byPiece ? ` of ${PIECES_DRAWN} pieces` : ''}, with its share of maintenance: ${verdict}`}
    />
  );
}

function MaintenanceFields({
  scenario,
  machine,
  maintenance,
}: MachineProps & { maintenance: Maintenance }): ReactElement {
  const field = <Key extends keyof Maintenance>(key: Key): Binding<Maintenance[Key]> => ({
    value: maintenance[key],
    onChange: (value) =>
      editMachine(machine.id, (draft) => draft.maintenance && setField(draft.maintenance, key, value)),
  });
  const [first, ...later] = [maintenance.time].flat();
  const setTimes = (times: number[]): void => field('time').onChange(times.length > 1 ? times : times[0]);
  const limit = { width: 125, placeholder: 'No limit' };
  const isDetailed =
    later.length > 0 ||
    Boolean(maintenance.share ?? maintenance.cycleFactors) ||
    maintenance.count !== undefined;
  return (
    <>
      <FieldRow>
        <DurationField
          label="Takes"
          required
          width={125}
          value={first}
          onChange={(time = 0) => setTimes([time, ...later])}
        />
        <ChoiceField
          label="In the hours of"
          width={150}
          none="The machine"
          choices={idsOf(scenario.calendars)}
          {...field('calendar')}
        />
        {scenario.crews && (
          <ChoiceField
            label="Done by"
            width={150}
            none="Its operator"
            choices={idsOf(scenario.crews)}
            {...field('crew')}
          />
        )}
      </FieldRow>
      <Note>The plan chooses when. At the latest it is due after:</Note>
      <FieldRow>
        <NumberField label="Jobs" whole min={1} {...limit} {...field('maxJobs')} />
        <DurationField label="Work" above={0} {...limit} {...field('maxWork')} />
        <NumberField label="Pieces" above={0} {...limit} {...field('maxPieces')} />
      </FieldRow>
      <More label="Fixed number, growing or imperfect maintenance" startsOpen={isDetailed}>
        <FieldRow>
          <NumberField
            label="Exactly this many times"
            whole
            placeholder="The plan chooses"
            {...field('count')}
          />
          <PercentField
            label="Plus a share of the work"
            placeholder="0"
            help="Since the last maintenance"
            {...field('share')}
          />
          <NumberListField
            label="The 2nd; 3rd … take"
            unit="min"
            placeholder="The same"
            value={later.length > 0 ? later : undefined}
            onChange={(times = []) => setTimes([first, ...times])}
          />
          <NumberListField
            label="Work in cycle 1; 2; 3 …"
            scale={100}
            unit="%"
            placeholder="100"
            help="If it is never as good as new"
            {...field('cycleFactors')}
          />
        </FieldRow>
      </More>
    </>
  );
}

export function MaintenanceSection({ scenario, machine }: MachineProps): ReactElement {
  const { maintenance } = machine;
  const setMaintained = (on: boolean): void =>
    editMachine(machine.id, (draft, shop) => {
      setField(draft, 'maintenance', on ? { time: 30 } : undefined);
      if (!on) releaseMaintenancePins(shop, draft.id);
    });
  return (
    <Section title="Maintenance">
      <WithChart chart={maintenance && <IntervalChart machine={machine} maintenance={maintenance} />}>
        <SwitchField
          label="Plan its tool changes or servicing"
          value={maintenance !== undefined}
          onChange={setMaintained}
        />
        {maintenance && <MaintenanceFields scenario={scenario} machine={machine} maintenance={maintenance} />}
      </WithChart>
    </Section>
  );
}
