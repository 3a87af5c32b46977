import { afterEach, expect, test } from 'vitest';
import {
  readTypedDuration,
  readTypedList,
  readTypedNumber,
  showDuration,
  showNumber,
} from '../../../src-renderer/components/typed-values';
import { setLocale } from '../../../src-shared/report/format';

afterEach(() => setLocale(undefined));

test.each(['en-US', 'de-DE', 'fr-FR', 'de-CH'])(
  'what a field shows reads back as the same value in %s',
  (locale) => {
    setLocale(locale);
    for (const value of [0, 0.125, 1.234, 90, 119.5, 135, 1234.5, 250_000, -2.5]) {
      expect(readTypedNumber(showNumber(value))).toBe(value);
      expect(readTypedDuration(showDuration(value))).toBe(value);
    }
  },
);

test.each([
  ['en-US', '100,105,110', [100, 105, 110]],
  ['en-US', '30,33', [30, 33]],
  ['en-US', '100%; 102.5 %', [100, 102.5]],
  ['de-DE', '30,5; 33, 38.5', [30.5, 33, 38.5]],
  ['de-DE', '100,105,110', undefined],
  ['en-US', '30; -1', undefined],
  ['en-US', ';', undefined],
])('in %s the list "%s" is %j', (locale, text, numbers) => {
  setLocale(locale);
  expect(readTypedList(text)).toEqual(numbers);
});
