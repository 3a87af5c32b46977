import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  size?: 'sm' | 'md' | 'lg';
  /** Buttons on the left, which leave the dialog open or lead elsewhere. */
  extras?: ReactNode;
  /** The main button, after Close. */
  action?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** A dialog without a form. Its content takes the focus, so that the keyboard can scroll it. */
export function InfoDialog({ title, size = 'sm', extras, action, onClose, children }: Props): ReactElement {
  return (
    <Dialog open fullWidth maxWidth={size} onClose={onClose}>
      <DialogTitle>{title}</DialogTitle>
      <DialogContent
        tabIndex={0}
        sx={{ display: 'flex', flexDirection: 'column', gap: 1, outlineOffset: -2 }}
      >
        {children}
      </DialogContent>
      <DialogActions sx={{ px: 3, pb: 2 }}>
        {extras}
        <Button onClick={onClose} sx={{ '&&': { ml: 'auto' } }}>
          Close
        </Button>
        {action}
      </DialogActions>
    </Dialog>
  );
}
