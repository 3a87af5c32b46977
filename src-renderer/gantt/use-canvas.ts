import { useTheme } from '@mui/material';
import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import {
  DARK_GANTT,
  layoutGantt,
  LIGHT_GANTT,
  type GanttChart,
  type GanttTheme,
  type GanttView,
} from '../../src-shared/report/gantt';
import { useIsInSight } from '../components/in-sight';
import { paint } from './paint';

export function useGanttTheme(): GanttTheme {
  return useTheme().palette.mode === 'dark' ? DARK_GANTT : LIGHT_GANTT;
}

/** The room inside an element, without its scroll bar. */
export function useInnerSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Keeps a canvas painted with one view of a chart, while it is in sight: a comparison has up to seven. */
export function useCanvas(chart: GanttChart, view: GanttView): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  const isInSight = useIsInSight(canvas);
  const [fontsLoaded, setFontsLoaded] = useState(0);
  useEffect(() => {
    const repaint = (): void => setFontsLoaded((count) => count + 1);
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  }, []);
  useLayoutEffect(() => {
    if (canvas.current && view.width > 0 && isInSight)
      paint(canvas.current, layoutGantt(chart, view), view.width, view.height);
  }, [chart, view, isInSight, fontsLoaded]);
  return canvas;
}
