import Search from '@mui/icons-material/Search';
import { Autocomplete, TextField } from '@mui/material';
import { useMemo, useState, type ReactElement } from 'react';
import { fold } from '../../src-shared/import/values/words';
import type { Scenario } from '../../src-shared/model/scenario';
import { jobFields, NO_FILTER, type JobFilter } from '../../src-shared/report/gantt/filter';
import { useSelection } from '../store/selection';
import { useBoardView } from './board-view';

type Choice = JobFilter['values'][number];

const MOST_FOR_A_FIELD = 8;

function choicesOf(scenario: Scenario): Choice[][] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return jobFields(scenario).map(({ label, valuesOf }) =>
    [...new Set(scenario.jobs.flatMap(valuesOf))].sort(compare).map((value) => ({ field: label, value })),
  );
}

/** Typing searches every field at once. Choosing a suggestion filters by that field's value, or goes to that job. */
export function JobSearch({ scenario }: { scenario: Scenario }): ReactElement {
  const filter = useBoardView((state) => state.filter);
  const [used, setUsed] = useState(false);
  const choices = useMemo(() => (used ? choicesOf(scenario) : []), [scenario, used]);
  const options = useMemo(() => {
    const typed = fold(filter.search.trim());
    const fits = ({ field, value }: Choice): boolean => fold(`${field}: ${value}`).includes(typed);
    return choices.flatMap((ofField) => ofField.filter(fits).slice(0, MOST_FOR_A_FIELD));
  }, [choices, filter.search]);

  function choose(values: (Choice | string)[], chosen: Choice | string | undefined): void {
    const job =
      typeof chosen === 'string' ? chosen.trim() : chosen?.field === 'Job' ? chosen.value : undefined;
    if (scenario.jobs.some(({ id }) => id === job) && values.length > filter.values.length) {
      useSelection.getState().selectJob(job);
      useBoardView.setState({ filter: { ...filter, search: '' } });
    } else if (typeof chosen !== 'string') {
      useBoardView.setState({
        filter: { ...NO_FILTER, values: values.filter((value) => typeof value !== 'string') },
      });
    }
  }

  return (
    <Autocomplete<Choice, true, false, true>
      multiple
      freeSolo
      size="small"
      limitTags={2}
      options={options}
      filterOptions={(all) => all}
      value={filter.values}
      inputValue={filter.search}
      groupBy={({ field }) => field}
      getOptionLabel={(choice) => (typeof choice === 'string' ? choice : choice.value)}
      getOptionKey={(choice) => JSON.stringify(choice)}
      isOptionEqualToValue={(a, b) => JSON.stringify(a) === JSON.stringify(b)}
      onFocus={() => setUsed(true)}
      onInputChange={(_event, search, reason) =>
        reason === 'input' && useBoardView.setState({ filter: { ...filter, search } })
      }
      onChange={(_event, values, _reason, details) => choose(values, details?.option)}
      sx={{ flex: '1 1 220px', maxWidth: 440 }}
      renderInput={(params) => (
        <TextField
          {...params}
          placeholder={filter.values.length > 0 ? undefined : 'Job, customer, family, any column'}
          slotProps={{
            ...params.slotProps,
            htmlInput: { ...params.slotProps.htmlInput, 'aria-label': 'Search and filter' },
            input: {
              ...params.slotProps.input,
              startAdornment: (
                <>
                  <Search fontSize="small" color="action" sx={{ ml: 0.5 }} />
                  {params.slotProps.input.startAdornment}
                </>
              ),
            },
          }}
        />
      )}
    />
  );
}
