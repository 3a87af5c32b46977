import { describe, expect, it } from 'vitest';
import { generate } from '../../../bench/generate';
import { checkPlan } from '../../../src-shared/check';
import type { Scenario } from '../../../src-shared/model/scenario';
import { eligibility } from '../../../src-shared/model/steps';
import { readScenario } from '../../../src-shared/model/validate';
import {
  addTwin,
  jobsNeeding,
  machinesTendedBy,
  moveToWorkCenter,
  removeMachine,
  renamePlace,
  setUnlimited,
  setWorkCrew,
} from '../../../src-shared/shop/machines';
import { setQuantity } from '../../../src-shared/shop/orders';
import { familyNames, freeName, idsOf, places } from '../../../src-shared/shop/places';
import {
  removeCalendar,
  renameCalendar,
  replaceCrew,
  replaceFamily,
} from '../../../src-shared/shop/references';
import { applyStandIns, machinesCoveredBy, withdrawStandIn } from '../../../src-shared/shop/stand-ins';
import { moveStart } from '../../../src-shared/shop/start';
import { planned, shop, step } from '../engine/support';

type Edit = (scenario: Scenario) => void;

const shops = [1, 2, 3, 4, 5, 6].flatMap((seed) => [
  generate('medley', 4, seed),
  generate('floor-medley', 4, seed),
]);

function after(scenario: Scenario, edit: Edit) {
  const copy = structuredClone(scenario);
  edit(copy);
  return copy;
}

const able = (scenario: Scenario) =>
  scenario.jobs.map((job) => [...eligibility(scenario.machines)(job.steps[0]).keys()].sort().join(' '));

describe('edits keep every reference whole', () => {
  it.each(shops)('renaming everything in $name leaves its plan as good and as valid', async (scenario) => {
    const plan = await planned(scenario, { iterations: 20 });
    const renamed = after(scenario, (draft) => {
      for (const id of places(draft)) renamePlace(draft, id, `${id}'`);
      for (const id of idsOf(draft.calendars)) renameCalendar(draft, id, `${id}'`);
      for (const id of idsOf(draft.crews)) replaceCrew(draft, id, `${id}'`);
      for (const id of familyNames(draft)) replaceFamily(draft, id, `${id}'`);
    });
    expect(readScenario(renamed)).toMatchObject({ errors: [], warnings: [] });
    const bookings = plan.bookings.map((booking) => ({ ...booking, machine: `${booking.machine}'` }));
    expect(checkPlan(renamed, { ...plan, bookings }).faults).toEqual([]);
  });

  it.each(shops)('any delete or move leaves $name valid', (scenario) => {
    const edits: Edit[] = [
      ...scenario.machines.flatMap(({ id }, at): Edit[] => [
        (draft) => removeMachine(draft, id, scenario.machines.at(at - 1)!.id),
        (draft) => moveToWorkCenter(draft, id, 'Elsewhere'),
        (draft) => setUnlimited(draft.machines[at], true),
        (draft) => addTwin(draft, draft.machines[at], 'Twin'),
      ]),
      (draft) => ['M1', 'M2'].forEach((id) => moveToWorkCenter(draft, id, undefined)),
      (draft) => ['M1', 'M2'].forEach((id) => removeMachine(draft, id, 'M3')),
      ...idsOf(scenario.calendars).map(
        (id): Edit =>
          (draft) =>
            removeCalendar(draft, id),
      ),
      (draft) => replaceCrew(draft, 'Setters', undefined),
      (draft) => replaceFamily(draft, 'B', undefined),
    ];
    for (const edit of edits)
      expect(readScenario(after(scenario, edit))).toMatchObject({ errors: [], warnings: [] });
    expect(familyNames(after(scenario, edits.at(-1)!))).toEqual(['A']);
  });

  it('does not delete the only machine of a step without an heir', () => {
    const scenario = shop(2, [{ steps: [step(1, 5)] }, { steps: [step(2, 5)] }]);
    expect(jobsNeeding(scenario, 'M2')).toEqual(['J2']);
    expect(() => removeMachine(scenario, 'M2')).toThrow('only run on M2');
  });
});

describe('a machine that also takes the smaller types', () => {
  const sizes = () =>
    shop(
      3,
      [1, 2, 3].map((machine) => ({ steps: [step(machine, 10 * machine)] })),
    );
  const chain = [
    { machine: 'M3', takes: 'M2' },
    { machine: 'M2', takes: 'M1' },
  ];

  it('needs one entry for each machine, in any order', () => {
    const graded = after(sizes(), (draft) => applyStandIns(draft, chain));
    expect(able(graded)).toEqual(['M1 M2 M3', 'M2 M3', 'M3']);
    expect(graded.jobs[0].steps[0].options.map(({ time }) => time)).toEqual([10, 10, 10]);
    expect(machinesCoveredBy(graded, 'M3')).toEqual(['M1', 'M2']);
    expect(after(graded, (draft) => applyStandIns(draft, chain))).toEqual(graded);
  });

  it('can be taken back', () => {
    const graded = after(sizes(), (draft) => applyStandIns(draft, chain));
    expect(after(graded, (draft) => chain.forEach((standIn) => withdrawStandIn(draft, standIn)))).toEqual(
      sizes(),
    );
  });
});

it('gives a crew the work of one machine of a work center', () => {
  const scenario = shop([{ workCenter: 'C' }, { workCenter: 'C' }], [{ steps: [step('C', 5)] }]);
  setWorkCrew(scenario, 'M2', 'Operators', true);
  expect([...machinesTendedBy(scenario, 'Operators')]).toEqual(['M2']);
  setWorkCrew(scenario, 'M2', 'Operators', false);
  expect([machinesTendedBy(scenario, 'Operators').size, able(scenario)]).toEqual([0, ['M1 M2']]);
});

it('keeps every date when the start moves', () => {
  const scenario = shop(
    [{ downtime: [{ from: 60, to: 120 }] }],
    [{ due: 1440, steps: [step(1, 5)] }],
    'makespan',
    { now: 30 },
  );
  scenario.goal!.limits = [{ measure: 'makespan', max: 600 }];
  moveStart(scenario, '2027-01-04T08:00');
  expect(scenario.now).toBeUndefined();
  expect([scenario.jobs[0].due, scenario.machines[0].downtime![0].to, scenario.goal!.limits[0].max]).toEqual([
    '2027-01-05T06:00',
    '2027-01-04T08:00',
    480,
  ]);
});

it('numbers a copy as a planner would', () => {
  expect([
    freeName('L1', ['L1', 'L2']),
    freeName('Lathe 1', ['Lathe 1']),
    freeName('Saw', ['Saw']),
    freeName('7', ['7']),
  ]).toEqual(['L3', 'Lathe 2', 'Saw 2', '8']);
});

it('a larger lot takes longer, however its time is stated', () => {
  const options = [
    { on: 'A', time: 30 },
    { on: 'B', timeByRank: [30, 40] },
    { on: 'C', time: 5, timePerPiece: 3 },
  ];
  setQuantity({ id: 'J', quantity: 10, steps: [{ options }] }, 20);
  expect(options).toEqual([
    { on: 'A', time: 60 },
    { on: 'B', timeByRank: [60, 80] },
    { on: 'C', time: 5, timePerPiece: 3 },
  ]);
});
