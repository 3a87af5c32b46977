import { nowOf } from '../../src-shared/model/clock';
import { nameList } from '../../src-shared/model/names';
import { refuse, type Edit, type Planned } from '../../src-shared/planning/edit';
import { moveMaintenance, stepAfterDrop } from '../../src-shared/planning/maintenance';
import { allowedPlaces, moveStep } from '../../src-shared/planning/move';
import { latenessChange, whatMoved } from '../../src-shared/planning/moves';
import { stepKey, visitsByMachine, workByStep, type StepRef } from '../../src-shared/planning/step-ref';
import { formatCount, formatMoment } from '../../src-shared/report/format';
import type { Bar } from '../../src-shared/report/gantt';
import type { Answer, Mover, Target } from '../gantt/use-move';
import { useSelection } from '../store/selection';
import { stopSolving } from '../store/solving';
import { applyEdit, type EditWords } from './apply-edit';

/** "Job 4 becomes late." */
export function describeLateness(before: Planned, after: Planned): string[] {
  const { turningLate, turningOnTime } = latenessChange(before, after);
  const say = (jobs: string[], one: string, many: string): string[] =>
    jobs.length === 0
      ? []
      : [jobs.length === 1 ? `Job ${jobs[0]} ${one}.` : `Jobs ${nameList(jobs, 4)} ${many}.`];
  return [
    ...say(turningLate, 'becomes late', 'become late'),
    ...say(turningOnTime, 'is no longer late', 'are no longer late'),
  ];
}

/** What an edit would come to, for the work of a step or the maintenance before it. */
export function answerTo(before: Planned, edit: Edit, ref: StepRef, kind: 'work' | 'maintenance'): Answer {
  if (!edit.ok) return { works: false, lines: ['It cannot go here', edit.reason] };
  const visit = [...visitsByMachine(edit.plan).values()]
    .flat()
    .find(({ work }) => stepKey(work) === stepKey(ref));
  const booking = visit?.[kind];
  if (!booking) return { works: true, lines: ['The plan follows'] };
  const others = whatMoved(before.plan, edit.plan).filter(
    ({ key }) => kind !== 'work' || key !== stepKey(ref),
  );
  const { turningLate } = latenessChange(before, edit);
  return {
    works: true,
    place: { from: booking.start, to: booking.end },
    turningLate: new Set(turningLate),
    lines: [
      `${booking.machine}, ${formatMoment(before.scenario.start, booking.start)}`,
      others.length > 0
        ? `${formatCount(others.length, 'other step moves', 'other steps move')}.`
        : 'Nothing else moves.',
      ...(turningLate.length > 0 ? [] : ['No job becomes late.']),
      ...describeLateness(before, edit),
    ],
  };
}

export function moveWords(ref: StepRef): EditWords {
  return {
    label: `Move job ${ref.job}`,
    invitesReplan: true,
    summary({ scenario, plan }) {
      const work = workByStep(plan).get(stepKey(ref));
      return work
        ? `Job ${ref.job} is pinned to ${work.machine}, ${formatMoment(scenario.start, work.start)}.`
        : '';
    },
  };
}

export const MAINTENANCE_MOVED: EditWords = {
  label: 'Move a maintenance',
  summary: 'The maintenance is moved and pinned.',
};

function moved(planned: Planned, bar: Bar, { machine, start, snap }: Target): { edit: Edit; ref: StepRef } {
  if (bar.kind !== 'maintenance') return { edit: moveStep(planned, bar, { machine, start, snap }), ref: bar };
  const next = machine === bar.machine ? stepAfterDrop(planned, machine, start) : undefined;
  if (!next) return { edit: refuse(`This maintenance belongs to ${bar.machine}.`), ref: bar };
  return { edit: moveMaintenance(planned, bar, next), ref: next };
}

const OUT_OF_DATE = 'The plan is out of date. Update it first.';

export function createMover(planned: Planned, stale: boolean): Mover {
  return {
    allowed(bar) {
      // The plan must hold still under the hand.
      stopSolving();
      if (stale) return new Map();
      if (bar.kind === 'work') return allowedPlaces(planned, bar);
      return new Map([[bar.machine, { from: nowOf(planned.scenario), to: Infinity }]]);
    },
    answer(bar, target) {
      const { edit, ref } = stale ? { edit: refuse(OUT_OF_DATE), ref: bar } : moved(planned, bar, target);
      return answerTo(planned, edit, ref, bar.kind === 'work' ? 'work' : 'maintenance');
    },
    drop(bar, target) {
      applyEdit(bar.kind === 'work' ? moveWords(bar) : MAINTENANCE_MOVED, (current) => {
        if (stale) return refuse(OUT_OF_DATE);
        const { edit, ref } = moved(current, bar, target);
        if (edit.ok && useSelection.getState().booking)
          useSelection.getState().selectBooking({ ...ref, kind: bar.kind });
        return edit;
      });
    },
  };
}
