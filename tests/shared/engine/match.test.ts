import { expect, onTestFinished, test, vi } from 'vitest';
import { search } from '../../../src-shared/engine/search';
import { DAYS } from '../timeline/support';
import { planned, shop, step } from './support';

test.each([
  ['on the clock', true],
  ['in working minutes', false],
])('work that is cut short %s gets to free what it holds', async (_, takesCalendars) => {
  let isHeld = false;
  let wasHeld = false;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(search, 'fits').mockImplementation(({ features }) => takesCalendars || !features.has('calendars'));
  vi.spyOn(search, 'run').mockImplementation(function* () {
    try {
      for (wasHeld = isHeld = true; ;) yield;
    } finally {
      isHeld = false;
    }
  });
  const scenario = shop([{ calendar: 'Days' }], [{ steps: [step(1, 5)] }], 'makespan', { calendars: [DAYS] });
  await planned(scenario, { method: 'search', iterations: 3 });
  expect([wasHeld, isHeld]).toEqual([true, false]);
});
