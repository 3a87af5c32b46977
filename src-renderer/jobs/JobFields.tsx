import { useMemo, type ReactElement } from 'react';
import { clockMinutes, DAY } from '../../src-shared/model/clock';
import type { Scenario } from '../../src-shared/model/scenario';
import { describeDue } from '../../src-shared/report/import-summary';
import { customers, familyNames, idsOf } from '../../src-shared/shop/places';
import { FieldRow, MomentField, NameField, NumberField, SwitchField } from '../components/fields';
import { ManyField } from '../components/ManyField';
import { More } from '../components/Section';
import { binder, editJob, renameJob, type Spot } from './edits';
import { HALF, NoteFields } from './NoteFields';

export interface PanelProps {
  scenario: Scenario;
  spot: Spot;
}

export function JobFields({ scenario, spot }: PanelProps): ReactElement {
  const { start, jobs } = scenario;
  const job = jobs[spot.job];
  const bind = binder(spot, job, (draft) => draft);
  const names = useMemo(
    () => ({ ids: idsOf(scenario.jobs), families: familyNames(scenario), customers: customers(scenario) }),
    [scenario],
  );
  const isDayEnd = typeof job.due === 'string' && clockMinutes(job.due) % DAY === 0;
  const usesMore = [job.release, job.weight, job.earlyWeight, job.anyOrder, job.noWait, job.after].some(
    (value) => value !== undefined,
  );
  return (
    <>
      <FieldRow>
        <NameField
          label="Job"
          width={HALF}
          required
          taken={names.ids}
          value={job.id}
          onChange={(id) => id && editJob(spot, (draft, all) => renameJob(all, draft, id))}
        />
        <NumberField label="Quantity" width={HALF} placeholder="1" {...bind('quantity')} />
        <NameField label="Description" width="100%" {...bind('name')} />
        <NameField label="Family" width={HALF} suggestions={names.families} {...bind('family')} />
        <NameField
          label="Customer"
          width={HALF}
          suggestions={names.customers.slice(0, 200)}
          {...bind('customer')}
        />
        <MomentField
          label="Due"
          width="100%"
          start={start}
          help={isDayEnd && `The end of ${describeDue(start, job.due ?? 0)}`}
          {...bind('due')}
        />
      </FieldRow>
      <More label="More about the job" startsOpen={usesMore}>
        <FieldRow>
          <MomentField
            label="Earliest start"
            width="100%"
            start={start}
            help="No work starts before this. A setup may."
            {...bind('release')}
          />
          <NumberField
            label="Priority"
            width={HALF}
            placeholder="1"
            help="At 2, being late counts double."
            {...bind('weight')}
          />
          <NumberField
            label="Cost of being early"
            width={HALF}
            placeholder="1"
            help="For goals that count it."
            {...bind('earlyWeight')}
          />
        </FieldRow>
        <ManyField
          label="Starts after these jobs"
          width="100%"
          choices={names.ids.filter((id) => id !== job.id)}
          value={job.after ?? []}
          onChange={(ids) => bind('after').onChange(ids.length > 0 ? ids : undefined)}
        />
        <SwitchField label="Steps may run in any order" {...bind('anyOrder')} />
        <SwitchField
          label="No waiting between steps"
          help="Each step starts as the one before ends, and none pauses."
          {...bind('noWait')}
        />
        <NoteFields spot={spot} item={job} find={(draft) => draft} label="Note" />
      </More>
    </>
  );
}
