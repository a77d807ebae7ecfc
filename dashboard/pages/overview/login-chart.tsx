import { ColorSwatch, Group, Text, Tooltip } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FiguresFragment } from '../../generated/graphql.js';
import { Panel } from '../../ui/page.js';
import { countOf } from '../../ui/words.js';
import classes from './login-chart.module.css';
import { axisTop, loginsOn, seriesOf, type Day, type Series } from './series.js';

const dayFormat = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

function labelOf(day: Day | undefined): string | undefined {
  return day && dayFormat.format(new Date(day.date));
}

function Bar({ day, series, top }: { day: Day; series: Series[]; top: number }): ReactNode {
  const parts = series
    .map((one) => ({ ...one, logins: loginsOn(day, one, series) }))
    .filter(({ logins }) => logins > 0);
  const lines = [
    `${labelOf(day)}: ${countOf(day.logins, 'login')}, ${day.failures} failed`,
    ...parts.map(({ name, logins }) => `${name}: ${logins}`),
  ];
  return (
    <Tooltip
      label={lines.map((line) => (
        <div key={line}>{line}</div>
      ))}
      position="right"
      fz="xs"
    >
      <div className={classes.bar} role="img" aria-label={lines.join('. ')}>
        {parts.map(({ name, color, logins }) => (
          <div key={name} style={{ height: `${(100 * logins) / top}%`, background: color }} />
        ))}
      </div>
    </Tooltip>
  );
}

export function LoginChart({ figures }: { figures: FiguresFragment }): ReactNode {
  const { days } = figures;
  const series = seriesOf(figures);
  const top = axisTop(days);
  const legend = series.map(({ name, color, total }) => (
    <Group key={name} gap={6} mr={6} fz="xs">
      <ColorSwatch color={color} size={8} withShadow={false} /> {name}
      <Text span inherit c="dimmed">
        {total.toLocaleString('en')}
      </Text>
    </Group>
  ));
  return (
    <Panel
      title="Logins by day"
      description={figures.logins === 0 && 'Nobody signed in during this period.'}
      actions={legend}
    >
      {figures.logins > 0 && (
        <div className={classes.chart}>
          <div className={classes.scale}>
            {[top, top / 2, 0].map((tick) => (
              <span key={tick}>{tick.toLocaleString('en')}</span>
            ))}
          </div>
          <div className={classes.bars}>
            {days.map((day) => (
              <Bar key={day.date} day={day} series={series} top={top} />
            ))}
          </div>
          <div className={classes.dates}>
            <span>{labelOf(days[0])}</span>
            <span>{labelOf(days[Math.floor(days.length / 2)])}</span>
            <span>{labelOf(days.at(-1))} (UTC)</span>
          </div>
        </div>
      )}
    </Panel>
  );
}
