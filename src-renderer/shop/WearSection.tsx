import { Button } from '@mui/material';
import { lazy, Suspense, useState } from 'react';
import type { ReactElement } from 'react';
import { wornTime } from '../../src-shared/check/durations';
import { copyOf, setField } from '../../src-shared/model/plain-data';
import type { Wear } from '../../src-shared/model/scenario';
import { formatDuration, formatNumber } from '../../src-shared/report/format';
import { changePerDoubling, exponentOf } from '../../src-shared/shop/curves';
import { machinesAt } from '../../src-shared/shop/places';
import { ChoiceField, DurationField, FieldRow, NumberListField, PercentField } from '../components/fields';
import { Note, Section } from '../components/Section';
import { editWithUndo } from '../store/edits';
import { bind } from './edits';
import { curve, EffectChart, WithChart } from './EffectChart';
import type { MachineProps } from './machine-props';
import { CURVE_NAMES, describeWear } from './wear-words';

// It brings the reader of workbooks along.
const FitDialog = lazy(async () => ({ default: (await import('./FitDialog')).FitDialog }));

const CURVES = (['geometric', 'linear', 'power', 'table'] as const).map(
  (kind) => [kind, CURVE_NAMES[kind]] as const,
);

/** A mild curve of each kind. A cycle has far more pieces than jobs, so each piece wears less. */
function firstWear(kind: Wear['curve'], per: Wear['per']): Wear {
  const rates =
    per === 'piece'
      ? { geometric: 0.001, linear: 0.05, power: exponentOf(0.03) }
      : { geometric: 0.04, linear: 2, power: exponentOf(0.1) };
  const shape = kind === 'table' ? { factors: [1, 1.05, 1.15, 1.3] } : { rate: rates[kind] };
  return { curve: kind, ...shape, ...(per === 'piece' && { per }) };
}

function RateField({ wear, onChange }: { wear: Wear; onChange(wear: Wear): void }): ReactElement {
  const shared = {
    required: true,
    value: wear.rate ?? 0,
    onChange: (rate = 0) => onChange({ ...wear, rate }),
  };
  const each = wear.per ?? 'job';
  switch (wear.curve) {
    case 'geometric':
      return <PercentField label={`Longer with each ${each}`} above={-100} {...shared} />;
    case 'linear':
      return <DurationField label={`Longer with each ${each}`} min={-Infinity} {...shared} />;
    case 'power':
      return (
        <PercentField
          label="Longer at each doubling"
          required
          above={-100}
          value={changePerDoubling(shared.value)}
          onChange={(change = 0) => shared.onChange(exponentOf(change))}
        />
      );
    case 'table':
      return (
        <NumberListField
          label={`Time of the 1st; 2nd; 3rd … ${each}`}
          required
          width={300}
          scale={100}
          unit="%"
          value={wear.factors}
          onChange={(factors) => onChange({ ...wear, factors })}
        />
      );
  }
}

function WearChart({
  machine: { maintenance },
  wear,
}: Pick<MachineProps, 'machine'> & { wear: Wear }): ReactElement {
  const byPiece = wear.per === 'piece';
  const usual = wear.factors && wear.curve === 'table' ? wear.factors.length + 1 : byPiece ? 200 : 10;
  const last = Math.max(2, Math.round((byPiece ? maintenance?.maxPieces : maintenance?.maxJobs) ?? usual));
  const worn = formatDuration(wornTime(wear, 60, last));
  return (
    <EffectChart
      unit="min"
      across={`${byPiece ? 'Pieces' : 'Jobs'} since maintenance`}
      points={curve(1, last, (rank) => wornTime(wear, 60, rank))}
      caption={`An hour's work takes ${worn} at ${wear.per ?? 'job'} ${formatNumber(last)}`}
    />
  );
}

export function WearSection({ scenario, machine }: MachineProps): ReactElement {
  const [fitting, setFitting] = useState(false);
  const { id, workCenter, maintenance } = machine;
  const { value: wear, onChange } = bind(machine, 'wear');
  const share = (): void =>
    editWithUndo(
      'Copy wear and maintenance',
      `All of ${workCenter} wear and are maintained like ${id}.`,
      (draft) => {
        for (const other of machinesAt(draft, workCenter).filter((each) => !each.unlimited)) {
          setField(other, 'wear', wear && copyOf(wear));
          setField(other, 'maintenance', maintenance && copyOf(maintenance));
        }
      },
    );
  const actions = (
    <>
      {wear && workCenter !== undefined && machinesAt(scenario, workCenter).length > 1 && (
        <Button size="small" onClick={share}>
          Use for all of {workCenter}
        </Button>
      )}
      <Button size="small" onClick={() => setFitting(true)}>
        Learn it from your records
      </Button>
    </>
  );
  return (
    <Section title="Wear" actions={actions}>
      <WithChart chart={wear && <WearChart machine={machine} wear={wear} />}>
        <FieldRow>
          <ChoiceField
            label="How it wears"
            width={290}
            none="It does not slow down"
            choices={CURVES}
            value={wear?.curve}
            onChange={(kind) => onChange(kind && firstWear(kind, wear?.per))}
          />
          {wear && (
            <>
              <ChoiceField
                label="Counted by"
                width={120}
                value={wear.per ?? 'job'}
                choices={[
                  ['job', 'Job'],
                  ['piece', 'Piece'],
                ]}
                onChange={(per) => onChange(firstWear(wear.curve, per))}
              />
              <RateField wear={wear} onChange={onChange} />
            </>
          )}
        </FieldRow>
        {wear && (
          <Note>
            {describeWear(wear)}{' '}
            {maintenance
              ? 'Maintenance makes it fresh again.'
              : 'Without maintenance, below, it never recovers.'}
          </Note>
        )}
      </WithChart>
      <Suspense>{fitting && <FitDialog machine={machine} onClose={() => setFitting(false)} />}</Suspense>
    </Section>
  );
}
