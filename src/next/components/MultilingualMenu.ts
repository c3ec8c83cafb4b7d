'use client';

import { MultilingualMenu as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const MultilingualMenu = withRouter(Plain);
