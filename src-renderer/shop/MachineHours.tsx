import { Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { machineHours } from '../../src-shared/check';
import { clockText, DAY, midnightBefore, minutesAfter, nowOf } from '../../src-shared/model/clock';
import { setField } from '../../src-shared/model/plain-data';
import type { Span } from '../../src-shared/model/scenario';
import { formatMoment } from '../../src-shared/report/format';
import { describeCalendar } from '../../src-shared/report/shifts';
import { nextSaturdayMorning } from '../../src-shared/shop/overtime-guess';
import { idsOf } from '../../src-shared/shop/places';
import { ChoiceField, FieldRow, NameField } from '../components/fields';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { Section } from '../components/Section';
import { SpanFields } from '../components/SpanFields';
import { bind, editMachine } from './edits';
import { EffectChart, WithChart } from './EffectChart';
import type { MachineProps } from './machine-props';

const WORDS = { downtime: 'Downtime', overtime: 'Overtime' };
type Kind = keyof typeof WORDS;

function setSpans(machine: string, kind: Kind, spans: Span[]): void {
  editMachine(machine, (draft) => setField(draft, kind, spans.length > 0 ? spans : undefined));
}

function SpanRows({ scenario, machine, kind }: MachineProps & { kind: Kind }): ReactElement[] {
  const spans = machine[kind] ?? [];
  const set = (at: number, span: Span): void => setSpans(machine.id, kind, spans.with(at, span));
  return spans.map((span, at) => (
    <FieldRow key={at}>
      <SpanFields
        label={WORDS[kind]}
        start={scenario.start}
        span={span}
        onChange={(next) => set(at, { ...span, ...next })}
      />
      <NameField label="Reason" value={span.reason} onChange={(reason) => set(at, { ...span, reason })} />
      <RemoveButton
        label={`Remove this ${kind}`}
        onClick={() => setSpans(machine.id, kind, spans.toSpliced(at, 1))}
      />
    </FieldRow>
  ));
}

export function MachineHours({ scenario, machine }: MachineProps): ReactElement {
  const { start } = scenario;
  const today = midnightBefore(scenario.start, nowOf(scenario));
  const hours = machineHours({ ...scenario, machines: [machine] }).get(machine.id)?.work;
  const points = Array.from({ length: 14 }, (_, day) => today + day * DAY).map((from) => ({
    x: formatMoment(start, from, 'shortDay'),
    y: (hours?.minutesBetween(from, from + DAY) ?? 0) / 60,
  }));
  const addDowntime = (): void => {
    const from = today + DAY + 8 * 60;
    setSpans(machine.id, 'downtime', [
      ...(machine.downtime ?? []),
      { from: clockText(start, from), to: clockText(start, from + 4 * 60) },
    ]);
  };
  const addOvertime = (): void => {
    const latest = (machine.overtime ?? []).reduce(
      (end, { to }) => Math.max(end, minutesAfter(start, to)),
      nowOf(scenario),
    );
    setSpans(machine.id, 'overtime', [...(machine.overtime ?? []), nextSaturdayMorning(scenario, latest)]);
  };
  return (
    <Section title="Working hours">
      <WithChart
        chart={<EffectChart bars unit="h" points={points} caption="Working hours in the next two weeks" />}
      >
        <ChoiceField
          label="Shifts"
          width={360}
          none="All hours"
          choices={idsOf(scenario.calendars)}
          help={describeCalendar(scenario.calendars?.find(({ id }) => id === machine.calendar))}
          {...bind(machine, 'calendar')}
        />
        <Stack direction="row" spacing={1}>
          <AddButton label="Add downtime" onClick={addDowntime} />
          {machine.calendar !== undefined && <AddButton label="Add overtime" onClick={addOvertime} />}
        </Stack>
      </WithChart>
      <SpanRows scenario={scenario} machine={machine} kind="downtime" />
      <SpanRows scenario={scenario} machine={machine} kind="overtime" />
    </Section>
  );
}
