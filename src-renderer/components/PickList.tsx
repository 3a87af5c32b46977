import { Card, List, ListItem, ListItemButton, ListItemText, Stack } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { usePaging } from './paging';

interface Props {
  label: string;
  items: readonly { id: string; detail?: ReactNode }[];
  selected: string | undefined;
  onSelect(id: string): void;
  /** Under the list. */
  footer?: ReactNode;
  /** The details of the selected item. */
  children: ReactNode;
}

/** A list on the left and the chosen item on the right, each with its own scrolling. It fills a `fill` page. */
export function PickList({ label, items, selected, onSelect, footer, children }: Props): ReactElement {
  const follow = items.findIndex(({ id }) => id === selected);
  const { shown, pager } = usePaging(items, 50, label, { follow });
  return (
    <Stack direction="row" spacing={2} sx={{ flex: 1, minHeight: 0 }}>
      <Card sx={{ width: 250, flexShrink: 0, display: 'flex', flexDirection: 'column' }}>
        <List dense aria-label={label} sx={{ flex: 1, overflow: 'auto' }}>
          {shown.map(({ id, detail }) => (
            <ListItem key={id} disablePadding>
              <ListItemButton
                selected={id === selected}
                aria-current={id === selected}
                onClick={() => onSelect(id)}
              >
                <ListItemText
                  primary={id}
                  secondary={detail}
                  slotProps={{ primary: { noWrap: true, sx: { fontWeight: 600 } } }}
                />
              </ListItemButton>
            </ListItem>
          ))}
        </List>
        {(pager || footer) && (
          <Stack spacing={1} sx={{ p: 1, borderTop: 1, borderColor: 'divider' }}>
            {pager}
            {footer}
          </Stack>
        )}
      </Card>
      <Stack
        spacing={2}
        useFlexGap
        tabIndex={0}
        role="group"
        aria-label="Details"
        sx={{ flex: 1, minWidth: 0, overflow: 'auto' }}
      >
        {children}
      </Stack>
    </Stack>
  );
}
