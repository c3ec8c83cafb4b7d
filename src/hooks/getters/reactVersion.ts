import { version } from 'react';

export const IS_REACT_18 = version.startsWith('18');
