'use client';

import { LanguageSwitcher as Plain } from '../../index.js';
import { withRouter } from '../withRouter.js';

export const LanguageSwitcher = withRouter(Plain);
