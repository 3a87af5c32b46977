import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import type { Scenario } from '../../../src-shared/model/scenario';
import { renamePlace } from '../../../src-shared/shop/machines';
import { orderLike } from '../../../src-shared/shop/orders';
import { applyChanges } from '../../../src-shared/whatif/apply';
import { changeSentence } from '../../../src-shared/whatif/describe';
import { dailyOvertime } from '../../../src-shared/whatif/overtime';
import { patchesBetween } from '../../../src-shared/whatif/patches';
import { renameInWhatIfs } from '../../../src-shared/whatif/renames';
import { whatIfSchema } from '../../../src-shared/whatif/schema';
import type { Change } from '../../../src-shared/whatif/schema';
import { sampleShop } from './support';

const base = produce(
  sampleShop('shop-floor'),
  (draft) => void (draft.name = 'Frozen, so that a change to it throws'),
);
const tuesday = { from: '2027-01-05T06:00', to: '2027-01-05T22:00' };
const machine = (scenario: Scenario, id: string) => scenario.machines.find((each) => each.id === id)!;
const edited = (recipe: (draft: Scenario) => unknown) => produce(base, (draft) => void recipe(draft));

describe('ready-made changes', () => {
  it.each<[Change, (scenario: Scenario) => unknown, unknown]>([
    [
      { kind: 'rushOrder', job: orderLike(base.jobs[0], 'R') },
      (s) => s.jobs.at(-1)!.steps[0],
      { name: 'Turn', options: base.jobs[0].steps[0].options },
    ],
    [
      { kind: 'breakdown', machine: 'Lathe 2', ...tuesday },
      (s) => machine(s, 'Lathe 2').downtime,
      [{ ...tuesday, reason: 'Breakdown' }],
    ],
    [
      { kind: 'overtime', on: 'Lathes', spans: [tuesday] },
      (s) => s.machines.map((m) => m.overtime?.length),
      [1, 1, undefined, undefined, 1],
    ],
    [
      { kind: 'shift', on: 'Gear cutter', shift: { days: ['sat'], from: '06:00', to: '12:00' } },
      (s) =>
        ['Gear cutter', 'Inspection'].map(
          (id) => s.calendars!.find((c) => c.id === machine(s, id).calendar)!.shifts.length,
        ),
      [2, 1],
    ],
    [
      { kind: 'machine', like: 'Gear cutter', id: 'Hobber' },
      (s) => s.jobs[1].steps[1].options.map(({ on }) => on),
      ['Gear cutter', 'Hobber'],
    ],
    [{ kind: 'crew', crew: 'Setter', more: 2 }, (s) => s.crews, [{ id: 'Setter', size: 3 }]],
    [
      { kind: 'job', job: 'G-552', quantity: 60, weight: 4 },
      ({ jobs: [, job] }) => [job.quantity, job.weight, job.steps[2].options[0].time],
      [60, 4, 90],
    ],
    [
      { kind: 'material', job: 'G-551', arrives: tuesday.from },
      (s) => s.jobs[0].steps.map((step) => step.notBefore),
      [undefined, tuesday.from, undefined, undefined],
    ],
    [
      { kind: 'wear', on: 'Lathe 2', factor: 2 },
      (s) => s.machines.slice(0, 2).map((m) => m.wear!.rate),
      [0.002, 0.004],
    ],
    [{ kind: 'changeovers', factor: 0.5 }, (s) => s.jobs[1].steps[0].options[0].setup, 15],
    [
      { kind: 'maintenance', policy: { rule: 'never' } },
      (s) => s.machines[0].maintenance,
      { time: 25, calendar: 'Day shift', count: 0 },
    ],
    [
      { kind: 'maintenance', policy: { rule: 'jobs', jobs: 2 } },
      (s) => s.machines[0].maintenance,
      { time: 25, calendar: 'Day shift', maxPieces: 100, maxJobs: 2 },
    ],
    [{ kind: 'families', together: true }, (s) => s.rules, { keepFamiliesTogether: true }],
    [
      { kind: 'goal', goal: { minimize: [[{ measure: 'lateJobs' }]] } },
      (s) => s.goal,
      { minimize: [[{ measure: 'lateJobs' }]] },
    ],
  ])('makes and stores %j', (change, look, wanted) => {
    const stored = whatIfSchema.parse(
      JSON.parse(JSON.stringify({ id: 'a', name: changeSentence(change), changes: [change] })),
    );
    const { scenario, skipped } = applyChanges(base, stored.changes);
    expect([...skipped]).toEqual([]);
    expect(look(scenario)).toEqual(wanted);
  });

  it('says which changes no longer apply to the next day, and makes the others', () => {
    const tomorrow = edited((draft) => {
      draft.now = '2027-01-06T06:00';
      draft.jobs.splice(1, 1);
      renamePlace(draft, 'Gear cutter', 'Hobber');
    });
    const { scenario, skipped } = applyChanges(tomorrow, [
      { kind: 'breakdown', machine: 'Lathe 2', ...tuesday },
      { kind: 'job', job: 'G-552', weight: 5 },
      { kind: 'crew', crew: 'Setter', more: 1 },
      { kind: 'rushOrder', job: base.jobs[2] },
      { kind: 'rushOrder', job: orderLike(base.jobs[2], 'R') },
    ]);
    expect(Object.fromEntries(skipped)).toEqual({
      0: 'It lies in the past.',
      1: 'Job G-552 is no longer in the list.',
      3: 'Job G-553 is in the list already.',
      4: expect.stringContaining('Gear cutter'),
    });
    expect(scenario).toEqual({ ...tomorrow, crews: [{ id: 'Setter', size: 2 }] });
  });

  it('follows a machine that is renamed', () => {
    const faster = edited((draft) => (machine(draft, 'Gear cutter').speed = 2));
    const changes: Change[] = [
      { kind: 'breakdown', machine: 'Gear cutter', ...tuesday },
      { kind: 'rushOrder', job: orderLike(base.jobs[2], 'R') },
      { kind: 'edit', name: 'Faster', patches: patchesBetween(base, faster) },
    ];
    const whatIfs = [{ id: 'a', name: 'Gear cutter is down', changes }];
    renameInWhatIfs(whatIfs, 'place', 'Gear cutter', 'Hobber');
    expect(whatIfs[0].name).toBe('Hobber is down');
    const { scenario, skipped } = applyChanges(
      edited((draft) => renamePlace(draft, 'Gear cutter', 'Hobber')),
      changes,
    );
    expect(skipped.size).toBe(0);
    expect(machine(scenario, 'Hobber')).toMatchObject({ speed: 2, downtime: [tuesday] });
  });

  it('follows a job that is renamed', () => {
    const [{ id }, other] = base.jobs.slice(2);
    const recorded = edited((draft) => {
      draft.jobs[2].extra = { job: id };
      draft.jobs[3].after = [id];
    });
    const changes: Change[] = [
      { kind: 'job', job: id, weight: 7 },
      { kind: 'material', job: id, arrives: tuesday.from },
      { kind: 'rushOrder', job: { ...orderLike(other, 'R'), after: [id] } },
      { kind: 'edit', name: 'Waits', patches: patchesBetween(base, recorded) },
    ];
    const whatIfs = [{ id: 'a', name: 'My own name', changes }];
    renameInWhatIfs(whatIfs, 'job', id, 'New');
    const { scenario, skipped } = applyChanges(
      edited((draft) => (draft.jobs[2].id = 'New')),
      changes,
    );
    expect([...skipped]).toEqual([]);
    expect(scenario.jobs[2]).toMatchObject({ id: 'New', weight: 7, extra: { job: id } });
    expect(scenario.jobs[2].steps[0].notBefore).toBe(tuesday.from);
    expect([scenario.jobs[3].after, scenario.jobs.at(-1)!.after]).toEqual([['New'], ['New']]);
    expect(whatIfs[0].name).toBe('My own name');
  });

  it('follows a renamed family that only the what-if lists', () => {
    const listed = edited((draft) => (draft.families = [...(draft.families ?? []), { id: 'Red', setup: 9 }]));
    const changes: Change[] = [{ kind: 'edit', name: 'Slow', patches: patchesBetween(base, listed) }];
    renameInWhatIfs([{ id: 'a', name: 'A', changes }], 'family', 'Red', 'Ruby');
    expect(applyChanges(base, changes).scenario.families!.at(-1)).toEqual({ id: 'Ruby', setup: 9 });
  });

  it('puts daily overtime after the last shift of each machine', () => {
    const ends = dailyOvertime(base, undefined, 60, 1440).map(
      (change) => change.kind === 'overtime' && [change.on, change.spans],
    );
    expect(ends[0]).toEqual(['Lathe 1', [{ from: '2027-01-04T22:00', to: '2027-01-04T23:00' }]]);
    expect(ends[2]).toEqual(['Gear cutter', [{ from: '2027-01-04T14:30', to: '2027-01-04T15:30' }]]);
  });
});

describe('a recorded edit', () => {
  const after = edited((draft) => {
    draft.jobs.splice(2, 1);
    draft.jobs.push(orderLike(base.jobs[1], '__proto__'));
    draft.jobs[1].steps[1].options[0].timePerPiece = 1;
    delete draft.jobs[1].due;
    draft.families = [{ id: 'Steel', setup: 5 }];
    machine(draft, 'Inspection').overtime!.push(tuesday);
    draft.rules = { sameOrder: true };
  });
  const edit: Change = { kind: 'edit', name: 'Mine', patches: patchesBetween(base, after) };

  it('makes the same scenario again', () => {
    expect(applyChanges(base, [edit]).scenario).toEqual(after);
    expect(patchesBetween(after, after)).toEqual([]);
  });

  it('finds its jobs in a list that has changed, and keeps what is new there', () => {
    const sunday = { from: '2027-01-10T06:00', to: '2027-01-10T12:00' };
    const tomorrow = edited((draft) => {
      draft.jobs.reverse();
      draft.jobs.find(({ id }) => id === 'G-552')!.quantity = 99;
      machine(draft, 'Inspection').overtime = [sunday];
    });
    const { scenario } = applyChanges(tomorrow, [edit]);
    expect(scenario.jobs.find(({ id }) => id === 'G-552')).toEqual({ ...after.jobs[1], quantity: 99 });
    expect(machine(scenario, 'Inspection').overtime).toEqual([sunday, tuesday]);
  });

  it('is left out whole where its job is gone', () => {
    const tomorrow = edited((draft) => draft.jobs.splice(1, 1));
    expect(applyChanges(tomorrow, [edit])).toEqual({
      scenario: tomorrow,
      skipped: new Map([[0, 'There is no job G-552 any more.']]),
    });
  });
});
