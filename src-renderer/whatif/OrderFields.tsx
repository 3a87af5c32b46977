import { useState } from 'react';
import type { ReactElement } from 'react';
import { copyOf } from '../../src-shared/model/plain-data';
import type { Job, Option, Scenario, Step } from '../../src-shared/model/scenario';
import { orderLike, setQuantity } from '../../src-shared/shop/orders';
import { familyNames, idsOf, places } from '../../src-shared/shop/places';
import { ChoiceField, DurationField, FieldRow, NameField, NumberField } from '../components/fields';
import { AddButton, RemoveButton } from '../components/list-buttons';
import { More, Note } from '../components/Section';
import { JobField } from './pickers';

interface Props {
  scenario: Scenario;
  order: Job;
  onChange(order: Job): void;
}

function StepRows({ scenario, order, onChange }: Props): ReactElement {
  const { steps, quantity = 1 } = order;
  const setSteps = (next: Step[]): void => onChange({ ...order, steps: next });
  const names = places(scenario);
  return (
    <>
      {steps.map((step, at) => {
        const [option] = step.options;
        const setOptions = (options: Option[]): void => setSteps(steps.with(at, { ...step, options }));
        const setAll = (part: Partial<Option>): void =>
          setOptions(step.options.map((each) => ({ ...each, ...part })));
        return (
          <FieldRow key={at}>
            <ChoiceField
              label={`${step.name ?? `Step ${at + 1}`} on`}
              choices={names}
              value={option.on}
              onChange={(on = option.on) => setOptions([{ ...option, on }])}
            />
            <DurationField
              label="Setup"
              width={120}
              placeholder="None"
              value={option.setup}
              onChange={(setup) => setAll({ setup })}
            />
            <DurationField
              label="Work for the lot"
              required
              width={140}
              value={(option.time ?? 0) + (option.timePerPiece ?? 0) * quantity}
              onChange={(time) => setAll({ time, timePerPiece: undefined, timeByRank: undefined })}
            />
            {steps.length > 1 && (
              <RemoveButton
                label={`Remove step ${at + 1}`}
                onClick={() => setSteps(steps.toSpliced(at, 1))}
              />
            )}
          </FieldRow>
        );
      })}
      <AddButton
        label="Add a step"
        onClick={() => setSteps([...steps, { options: [{ on: names[0], time: 60 }] }])}
      />
    </>
  );
}

/** A new order, made from one that is in the list and then adjusted. */
export function OrderFields(props: Props): ReactElement {
  const { scenario, order, onChange } = props;
  const [like, setLike] = useState(
    () => scenario.jobs.find(({ name }) => name !== undefined && name === order.name)?.id,
  );
  const families = familyNames(scenario);
  const takeAfter = (job: Job): void => {
    setLike(job.id);
    onChange({ ...orderLike(job, order.id), due: order.due, weight: order.weight });
  };
  const resize = (quantity = 1): void => {
    const resized = copyOf(order);
    setQuantity(resized, quantity);
    onChange(resized);
  };
  const route = order.steps.map((step) => step.options[0].on).join(' → ');
  return (
    <>
      <FieldRow>
        <NameField
          label="Order number"
          required
          width={150}
          value={order.id}
          taken={idsOf(scenario.jobs)}
          onChange={(id = order.id) => onChange({ ...order, id })}
        />
        <JobField
          label="Made like"
          jobs={scenario.jobs.filter(({ steps }) => steps.length > 0)}
          value={like}
          onChange={takeAfter}
        />
        <NumberField
          label="Quantity"
          required
          above={0}
          width={110}
          value={order.quantity ?? 1}
          onChange={resize}
        />
      </FieldRow>
      <Note>Route: {route}</Note>
      <More label="Change its steps">
        {families.length > 0 && (
          <ChoiceField
            label="Family"
            none="None"
            choices={families}
            value={order.family}
            onChange={(family) => onChange({ ...order, family })}
          />
        )}
        <StepRows {...props} />
      </More>
    </>
  );
}
