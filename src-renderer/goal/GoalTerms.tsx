import ArrowUpward from '@mui/icons-material/ArrowUpward';
import { IconButton, Stack, Tooltip, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { DAY, minutesAfter, nowOf } from '../../src-shared/model/clock';
import { MEASURES, SHOP_MEASURES } from '../../src-shared/model/scenario';
import type { Limit, Measure, Scenario, Term } from '../../src-shared/model/scenario';
import { MEASURE_NAMES } from '../../src-shared/report/format';
import { ChoiceField, DurationField, FieldRow, MomentField, NumberField } from '../components/fields';
import { AddButton, RemoveButton } from '../components/list-buttons';

const MEASURE_CHOICES = MEASURES.map((measure) => [measure, MEASURE_NAMES[measure]] as const);

const countsJobs = (measure: Measure): boolean => !SHOP_MEASURES.some((each) => each === measure);

interface MeasureProps {
  label: string;
  term: Term;
  customers: string[];
  onChange(term: Pick<Term, 'measure' | 'customer'>): void;
}

function MeasureFields({
  label,
  term: { measure, customer },
  customers,
  onChange,
}: MeasureProps): ReactElement {
  return (
    <>
      <ChoiceField
        label={label}
        width={250}
        value={measure}
        choices={MEASURE_CHOICES}
        onChange={(next = measure) =>
          onChange({ measure: next, customer: countsJobs(next) ? customer : undefined })
        }
      />
      {(customers.length > 0 || customer !== undefined) && (
        <ChoiceField
          label="Of customer"
          width={150}
          none="All"
          disabled={!countsJobs(measure)}
          value={customer}
          choices={customers}
          onChange={(next) => onChange({ measure, customer: next })}
        />
      )}
    </>
  );
}

interface LevelsProps {
  levels: Term[][];
  customers: string[];
  onChange(levels: Term[][]): void;
}

export function Levels({ levels, customers, onChange }: LevelsProps): ReactElement {
  const setLevel = (at: number, terms: Term[]): void =>
    onChange(levels.with(at, terms).filter((level) => level.length > 0));
  const unused =
    MEASURES.find((measure) => !levels.flat().some((term) => term.measure === measure)) ?? 'makespan';
  return (
    <>
      {levels.map((level, at) => (
        <Stack key={at} spacing={1.5} role="group" aria-label={`Level ${at + 1}`}>
          <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
            <Typography variant="subtitle2">
              {at === 0 ? 'First make this least' : 'Then, among equals'}
            </Typography>
            {at > 0 && (
              <Tooltip title="Make this level more important">
                <IconButton
                  size="small"
                  onClick={() => onChange(levels.toSpliced(at - 1, 2, level, levels[at - 1]))}
                >
                  <ArrowUpward fontSize="small" />
                </IconButton>
              </Tooltip>
            )}
            <AddButton
              label="Add a measure to it"
              onClick={() => setLevel(at, [...level, { measure: unused }])}
            />
          </Stack>
          {level.map((term, index) => (
            <FieldRow key={index}>
              <MeasureFields
                label={index === 0 ? 'Measure' : 'Plus'}
                term={term}
                customers={customers}
                onChange={(next) => setLevel(at, level.with(index, { ...term, ...next }))}
              />
              <NumberField
                label="Weight"
                width={80}
                placeholder="1"
                value={term.weight}
                onChange={(weight) => setLevel(at, level.with(index, { ...term, weight }))}
              />
              {levels.flat().length > 1 && (
                <RemoveButton
                  label="Remove this measure"
                  onClick={() => setLevel(at, level.toSpliced(index, 1))}
                />
              )}
            </FieldRow>
          ))}
        </Stack>
      ))}
      <AddButton
        label="Add a level that breaks ties"
        onClick={() => onChange([...levels, [{ measure: unused }]])}
      />
    </>
  );
}

function LimitValue(props: { start: string; limit: Limit; onChange(max: number): void }): ReactElement {
  const { start, limit, onChange } = props;
  const shared = {
    label: 'At most',
    required: true,
    width: 130,
    value: limit.max,
    onChange: (max = 0) => onChange(max),
  };
  if (limit.measure === 'makespan') {
    const setMoment = (moment = start): void => onChange(minutesAfter(start, moment));
    return (
      <MomentField label="No later than" required start={start} value={limit.max} onChange={setMoment} />
    );
  }
  if (['lateJobs', 'maintenances', 'quoteCost'].includes(limit.measure)) return <NumberField {...shared} />;
  return <DurationField {...shared} min={limit.measure === 'maxLateness' ? -Infinity : 0} />;
}

interface LimitsProps {
  scenario: Scenario;
  customers: string[];
  onChange(limits: Limit[]): void;
}

export function Limits({ scenario, customers, onChange }: LimitsProps): ReactElement {
  const limits = scenario.goal?.limits ?? [];
  // A limit's number means something else for each measure, so it starts afresh with the measure.
  const firstMax = (measure: Measure): number => (measure === 'makespan' ? nowOf(scenario) + 7 * DAY : 0);
  return (
    <>
      {limits.map((limit, at) => (
        <FieldRow key={at}>
          <MeasureFields
            label="Limit on"
            term={limit}
            customers={customers}
            onChange={(next) =>
              onChange(
                limits.with(at, {
                  ...next,
                  max: next.measure === limit.measure ? limit.max : firstMax(next.measure),
                }),
              )
            }
          />
          <LimitValue
            start={scenario.start}
            limit={limit}
            onChange={(max) => onChange(limits.with(at, { ...limit, max }))}
          />
          <RemoveButton label="Remove this limit" onClick={() => onChange(limits.toSpliced(at, 1))} />
        </FieldRow>
      ))}
      <AddButton
        label="Add a limit that must hold"
        onClick={() => onChange([...limits, { measure: 'makespan', max: firstMax('makespan') }])}
      />
    </>
  );
}
