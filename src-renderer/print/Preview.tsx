import { Box, Stack } from '@mui/material';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import type { Printout } from '../../src-shared/report/print';
import { usePaging } from '../components/paging';

/** One page at a time, as large as the room allows. */
export function Preview({ printout: { pages, size, styles } }: { printout: Printout }): ReactElement {
  const { shown, first, pager } = usePaging(pages, 1, 'the preview', { siblings: 3 });
  const [scale, setScale] = useState(0.5);
  const room = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const [page] = shown;

  useLayoutEffect(() => {
    if (!room.current) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setScale(Math.min(1.5, contentRect.width / size.width, contentRect.height / size.height)),
    );
    observer.observe(room.current);
    return () => observer.disconnect();
  }, [size.width, size.height]);

  useLayoutEffect(() => {
    if (!sheet.current) return;
    // A shadow root keeps the page's styles and the window's apart. The page's text is escaped where it is made.
    const root = sheet.current.shadowRoot ?? sheet.current.attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${styles}</style>${page.html()}`;
  }, [page, styles]);

  return (
    <Stack spacing={1} sx={{ flex: 1, minWidth: 0, alignItems: 'center' }}>
      <Box ref={room} sx={{ flex: 1, alignSelf: 'stretch', position: 'relative', minHeight: 200 }}>
        <Box
          ref={sheet}
          role="region"
          aria-label={`Preview of page ${first + 1}: ${page.title}`}
          sx={{ position: 'absolute', left: '50%', transformOrigin: 'top center', boxShadow: 3 }}
          style={{ width: size.width, transform: `translateX(-50%) scale(${scale})` }}
        />
      </Box>
      {pager}
    </Stack>
  );
}
