'use client';

import { PageList as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const PageList = withRouter(Plain);
