import { Button, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  icon?: ReactNode;
  title: string;
  /** What to do next. */
  children: ReactNode;
  /** The main button. */
  next?: { label: string; run(): void };
  /** Further buttons. */
  actions?: ReactNode;
}

export function EmptyState({ icon, title, children, next, actions }: Props): ReactElement {
  return (
    <Stack
      spacing={1.5}
      sx={{ flex: 1, alignItems: 'center', justifyContent: 'center', textAlign: 'center', py: 8, px: 3 }}
    >
      {icon && <Stack sx={{ color: 'text.secondary', '& svg': { fontSize: 44 } }}>{icon}</Stack>}
      <Typography variant="h2">{title}</Typography>
      <Typography component="div" sx={{ color: 'text.secondary', maxWidth: 480 }}>
        {children}
      </Typography>
      {(next || actions) && (
        <Stack direction="row" spacing={1} sx={{ pt: 1 }}>
          {next && (
            <Button variant="contained" onClick={next.run}>
              {next.label}
            </Button>
          )}
          {actions}
        </Stack>
      )}
    </Stack>
  );
}
