/** Sheets about jobs: the traveller that goes round with each, and the dates quoted for all. */
import type { JobRoute, Replay } from '../../check';
import { EPS } from '../../model/clock';
import { isFinished } from '../../model/steps';
import { formatDue, formatDuration, formatMoment, formatNumber } from '../format';
import { quotedDates } from '../quoted-dates';
import { barcode } from './barcode';
import { numberedStep } from './lists';
import { extraValue, type PrintOptions } from './options';
import { type Column, type Row, type Sheet, TICK_BOX } from './table';

export function travellerSheet({ shop }: Replay, options: PrintOptions, { job, due, work }: JobRoute): Sheet {
  const when = (moment: number): string => formatMoment(shop.scenario.start, moment);
  const facts = [
    job.quantity !== undefined && `Quantity ${formatNumber(job.quantity, 2)}`,
    due !== undefined && `Due ${formatDue(shop.scenario.start, due)}`,
    job.customer,
    job.family,
  ];
  const finished = job.steps.flatMap((step, index): Row[] =>
    isFinished(step) ? [{ cells: ['', numberedStep(job, index), 'Finished'], shaded: true }] : [],
  );
  const planned = work.map(({ booking, machine, setup, step, hours }) => ({
    cells: [
      TICK_BOX,
      [numberedStep(job, booking.step), step.lag ? `then wait ${formatDuration(step.lag)}` : ''],
      machine.id,
      when(booking.start),
      when(booking.end),
      setup?.minutes ? formatDuration(setup.minutes) : '',
      formatDuration(hours.minutesBetween(booking.start, booking.end)),
      ...options.columns.map((column) => extraValue(column, job, step)),
    ],
  }));
  return {
    title: [`Job ${job.id}`, job.name].filter(Boolean).join(' · '),
    subtitle: facts.filter(Boolean).join(' · '),
    corner: options.barcodes ? barcode(job.id, 40)?.svg : undefined,
    columns: [
      { heading: '' },
      { heading: 'Step', kind: 'text', bold: true },
      { heading: 'Machine' },
      { heading: 'From' },
      { heading: 'To' },
      { heading: 'Setup', kind: 'number' },
      { heading: 'Work', kind: 'number' },
      ...options.columns.map((heading): Column => ({ heading, kind: 'text' })),
      { heading: 'Good / scrap', kind: 'notes' },
      { heading: 'Signed', kind: 'notes' },
    ],
    rows: [...finished, ...planned],
    whenEmpty: 'Nothing is planned.',
  };
}

export function quoteSheet(replay: Replay): Sheet {
  const { start, goal } = replay.shop.scenario;
  const when = (moment: number): string => formatMoment(start, moment, 'full');
  const isWindow = goal?.quote?.window === true;
  const rows = quotedDates(replay).map(({ job, promised, end }) => {
    const [early, late] = [promised.from - end, end - promised.to];
    const miss =
      late > EPS
        ? `${formatDuration(late)} late`
        : early > EPS
          ? `${formatDuration(early)} early`
          : 'On time';
    return {
      cells: [
        job.id,
        job.name,
        job.customer,
        when(promised.from),
        isWindow ? when(promised.to) : '',
        when(end),
        miss,
      ],
    };
  });
  return {
    title: 'Quoted dates',
    subtitle: 'What each job is promised for, and when the plan ends it',
    columns: [
      { heading: 'Job', bold: true },
      { heading: 'Description', kind: 'text' },
      { heading: 'Customer', kind: 'text' },
      { heading: isWindow ? 'Promised from' : 'Promised for', bold: true },
      { heading: 'Promised by', bold: true },
      { heading: 'Planned end' },
      { heading: 'Difference' },
    ],
    rows,
    whenEmpty: 'This plan quotes no dates.',
  };
}
