const LINE = 'var(--mantine-color-default-border)';

export const PLAN_COLOUR = 'var(--mantine-color-anchor)';
export const GRID = { stroke: LINE, strokeOpacity: 0.5, vertical: false };
export const AXIS = { stroke: LINE, tick: { fontSize: 11, fill: 'var(--mantine-color-text)' } };
export const MARGIN = { top: 6, right: 18, bottom: 0, left: 0 };

export const TOOLTIP = {
  isAnimationActive: false,
  itemStyle: { color: 'var(--mantine-color-text)', padding: 0 },
  contentStyle: { background: 'var(--mantine-color-body)', borderColor: LINE, fontSize: 12 },
};
