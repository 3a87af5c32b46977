import { completion, type Replay, type Stretch } from '../check';
import { quotedWork } from '../check/measures';
import type { Job } from '../model/scenario';
import { timeCell, type ExportSheet } from './sheet';

export interface QuotedDate {
  job: Job;
  /** One moment, unless the goal quotes a window. */
  promised: Stretch;
  end: number;
}

/** What each job is promised for, the earliest first. Empty unless the plan quotes dates. */
export function quotedDates({ shop, plan: { quote }, jobs }: Replay): QuotedDate[] {
  const terms = shop.scenario.goal?.quote;
  if (!terms || !quote) return [];
  return [...jobs.values()]
    .flatMap((route) => {
      const [own, end] = [quotedWork(route, terms), completion(route)];
      return end === undefined
        ? []
        : { job: route.job, promised: { from: own + quote.from, to: own + quote.to }, end };
    })
    .sort((a, b) => a.promised.from - b.promised.from);
}

/** For Excel. Without `windows`, each job has one date. */
export function quotedDatesSheet(start: string, dates: readonly QuotedDate[], windows: boolean): ExportSheet {
  const headings = windows ? ['Promised from', 'Promised until'] : ['Promised'];
  return {
    name: 'Dates to promise',
    columns: ['Job', 'Description', 'Customer', ...headings, 'Planned end'].map((heading) => ({ heading })),
    rows: dates.map(({ job, promised: { from, to }, end }) => [
      job.id,
      job.name,
      job.customer,
      ...(windows ? [from, to, end] : [to, end]).map((minutes) => timeCell(start, minutes)),
    ]),
  };
}
