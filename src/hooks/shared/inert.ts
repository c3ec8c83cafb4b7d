import { version } from 'react';

/** React 18 passes `inert` on only as a string, and React 19 only as a boolean. */
export const INERT = { inert: version.startsWith('18') ? '' : true } as { inert: boolean };
