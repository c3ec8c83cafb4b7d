import { describe } from 'vitest';
import { conformance, VARIANTS } from './conformance';

describe.each(VARIANTS.filter(({ isDrawer }) => !isDrawer))('$name', conformance);
