import { useState } from 'react';
import type { ReactElement } from 'react';
import { copyOf, setField } from '../../src-shared/model/plain-data';
import type { CostKind } from '../../src-shared/whatif/money';
import { FieldRow, NameField, NumberField } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { Note } from '../components/Section';
import { editShop } from '../store/edits';
import { useWorkspace } from '../store/workspace';

const RATES: [CostKind, string, string][] = [
  ['lateDay', 'A late day', 'One job, 24 hours late'],
  ['overtimeHour', 'An hour of overtime', 'One machine, outside the base’s shifts'],
  ['setupHour', 'An hour of setup', 'Changeovers too'],
  ['maintenance', 'A maintenance', 'Tools and labour'],
];

export function RatesDialog({ onClose }: { onClose(): void }): ReactElement {
  const [rates, setRates] = useState(useWorkspace.getState().extras.rates ?? {});
  const confirm = (): void => {
    const isPriced = RATES.some(([kind]) => rates[kind] !== undefined);
    editShop('Change the rates', (_, { extras }) =>
      setField(extras, 'rates', isPriced ? copyOf(rates) : undefined),
    );
    onClose();
  };
  return (
    <FormDialog title="What do things cost?" confirm="Use these rates" onConfirm={confirm} onClose={onClose}>
      <Note>
        Leave out what you do not know. Rates put a price on each side, and do not change how it is planned.
      </Note>
      <FieldRow>
        {RATES.map(([kind, label, help], index) => (
          <NumberField
            key={kind}
            label={label}
            help={help}
            width={265}
            autoFocus={index === 0}
            unit={rates.currency}
            value={rates[kind]}
            onChange={(rate) => setRates({ ...rates, [kind]: rate })}
          />
        ))}
        <NameField
          label="Currency"
          width={120}
          suggestions={['€', '$', '£', '¥', 'CHF']}
          value={rates.currency}
          onChange={(currency) => setRates({ ...rates, currency })}
        />
      </FieldRow>
    </FormDialog>
  );
}
