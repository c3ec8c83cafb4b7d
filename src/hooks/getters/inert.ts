import { IS_REACT_18 } from './reactVersion.js';

/** React 18 passes `inert` on only as a string, and React 19 only as a boolean. */
export const INERT = { inert: IS_REACT_18 ? '' : true } as { inert: boolean };
