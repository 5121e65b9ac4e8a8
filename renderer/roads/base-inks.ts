/** Quiet colours, since routes are drawn over them. Land and sea are the world outline's. */
export const BASE_INKS = {
  light: {
    major: '#d9b77c',
    minor: '#b9b6ad',
    trail: '#cdb59b',
    river: '#9fc2de',
    ferry: '#86aed0',
    ruined: '#c2575a',
    text: '#5f636b',
    halo: '#ffffff',
  },
  dark: {
    major: '#8a7650',
    minor: '#5a5d64',
    trail: '#66584a',
    river: '#35546e',
    ferry: '#4f7391',
    ruined: '#c2575a',
    text: '#aeb2ba',
    halo: '#1c1d20',
  },
};

export type BaseInks = typeof BASE_INKS.light;
