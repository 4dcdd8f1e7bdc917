import 'uplot/dist/uPlot.min.css';
import { dayMs, hourMs } from '@kith/shared/model/zoned-time';
import { type ReactNode, useEffect, useRef } from 'react';
import UPlot from 'uplot';
import { lookOfSeverity, type Tone } from './badge.tsx';
import { formatNumber, formatShortDay, formatTime } from './format.ts';

export interface Band {
  from: number;
  to: number;
  name: string;
  severity: number;
}

/** Readings as dots over their bands, and perhaps a line through their trend. */
export interface Plot {
  /** In milliseconds, oldest first. */
  times: number[];
  values: number[];
  trend?: number[];
  span: [number, number];
  /** Lowest first. They are also the extent of the chart. */
  bands: Band[];
  /** The steps that the value axis may count in. */
  steps: number[];
  height: number;
}

const bandColours: Partial<Record<Tone, string>> = { neutral: 'sunken', danger: 'danger-band' };
const labelWidth = 74;

function tickText(tick: number, step: number): string {
  if (step >= 365 * dayMs) return String(new Date(tick).getFullYear());
  return step < dayMs ? formatTime(new Date(tick).toISOString()) : formatShortDay(tick);
}

function draw(element: HTMLElement, { times, values, trend, span, bands, steps, height }: Plot): UPlot {
  // A canvas cannot read CSS variables, so the browser is asked what each comes to.
  const colour = (name: string): string => {
    element.style.color = `var(--${name})`;
    return getComputedStyle(element).color;
  };
  const family = getComputedStyle(element).fontFamily;
  const [ink, muted] = [colour('person'), colour('muted')];
  const axis = { stroke: muted, font: `13px ${family}`, grid: { show: false }, ticks: { show: false } };
  const fills = bands
    .map(({ severity }) => lookOfSeverity(severity).tone)
    .map((tone) => colour(bandColours[tone] ?? `${tone}-soft`));

  function paintBands(plot: UPlot): void {
    const { ctx, bbox } = plot;
    ctx.save();
    Object.assign(ctx, {
      font: `${12 * devicePixelRatio}px ${family}`,
      textAlign: 'left',
      textBaseline: 'middle',
    });
    for (const [index, band] of bands.entries()) {
      const [top = 0, bottom = 0] = [band.to, band.from].map((value) => plot.valToPos(value, 'y', true));
      ctx.fillStyle = fills[index] ?? '';
      ctx.fillRect(bbox.left, top, bbox.width, bottom - top - 1);
      ctx.fillStyle = muted;
      const [left, room] = [
        bbox.left + bbox.width + 6 * devicePixelRatio,
        (labelWidth - 6) * devicePixelRatio,
      ];
      if (bottom - top > 9 * devicePixelRatio) ctx.fillText(band.name, left, (top + bottom) / 2, room);
    }
    ctx.restore();
  }

  const dots = { show: true, size: times.length > 80 ? 4 : 6, fill: ink, stroke: ink };
  return new UPlot(
    {
      width: element.clientWidth,
      height,
      padding: [6, bands.some(({ name }) => name) ? labelWidth : 24, 0, 0],
      ms: 1,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { range: span }, y: { range: [bands[0]?.from ?? 0, bands.at(-1)?.to ?? 1] } },
      axes: [
        {
          ...axis,
          size: 28,
          // A date is longer in some languages than in others.
          space: Math.max(64, 9 * formatShortDay(Date.UTC(2000, 10, 28, 12)).length),
          incrs: [
            3 * hourMs,
            6 * hourMs,
            12 * hourMs,
            ...[1, 2, 7, 14, 28, 56, 91, 182, 365, 730, 1_825].map((days) => days * dayMs),
          ],
          values: (_plot, ticks, _axis, _space, step) => ticks.map((tick) => tickText(tick, step)),
        },
        {
          ...axis,
          size: 34,
          gap: 2,
          incrs: steps,
          space: 20,
          values: (_plot, ticks) => ticks.map(formatNumber),
        },
      ],
      series: [
        {},
        { paths: () => null, alpha: trend ? 0.55 : 0.85, points: dots },
        { stroke: ink, width: 2.5, points: { show: false } },
      ],
      hooks: { drawClear: [paintBands] },
    },
    [times, values, trend ?? times.map(() => null)],
    element,
  );
}

/** It is drawn again whenever `plot` is another object. */
export function BandChart({ plot, label }: { plot: Plot; label: string }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    let drawn: UPlot | undefined;
    const redraw = (): void => {
      drawn?.destroy();
      drawn = draw(element, plot);
    };
    const resized = new ResizeObserver(() => drawn?.width !== element.clientWidth && redraw());
    const dark = matchMedia('(prefers-color-scheme: dark)');
    redraw();
    resized.observe(element);
    dark.addEventListener('change', redraw);
    return () => {
      resized.disconnect();
      dark.removeEventListener('change', redraw);
      drawn?.destroy();
    };
  }, [plot]);
  return (
    <div ref={holder} className="chart" style={{ minHeight: plot.height }} role="img" aria-label={label} />
  );
}
