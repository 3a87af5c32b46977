import { Box, Pagination } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';

interface PagingOptions {
  /** The place of an item to turn to, at first and whenever it changes. */
  follow?: number;
  /** How many pages are offered on each side of the present one. */
  siblings?: number;
}

interface Paged<Item> {
  shown: Item[];
  /** The place of the first item shown. */
  first: number;
  /** Nothing while all fit on one page. */
  pager: ReactElement | null;
}

/** One page of a long list. */
export function usePaging<Item>(
  items: readonly Item[],
  size: number,
  label: string,
  { follow = -1, siblings = 0 }: PagingOptions = {},
): Paged<Item> {
  const pageOf = (place: number): number => Math.floor(Math.max(0, place) / size) + 1;
  const [turned, setTurned] = useState({ page: pageOf(follow), follow });
  if (turned.follow !== follow) setTurned({ page: follow < 0 ? turned.page : pageOf(follow), follow });
  const pages = Math.ceil(items.length / size);
  const page = Math.max(1, Math.min(turned.page, pages));
  const first = (page - 1) * size;
  const shown = useMemo(() => items.slice(first, first + size), [items, first, size]);
  const pager = (
    <Pagination
      size="small"
      siblingCount={siblings}
      aria-label={`Pages of ${label}`}
      count={pages}
      page={page}
      onChange={(_, next) => setTurned({ page: next, follow })}
    />
  );
  return { shown, first, pager: pages > 1 ? pager : null };
}

/** Holds a pager under a table that scrolls. */
export function TableFoot({ pager }: { pager: ReactElement | null }): ReactElement | null {
  return pager && <Box sx={{ flex: 'none', alignSelf: 'flex-end', p: 1 }}>{pager}</Box>;
}
