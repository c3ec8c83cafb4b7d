import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { startServer } from './servers.mjs';

/** A screen with a window manager, since focus and keys need real windows. Returns its DISPLAY. */
export async function startDesktop() {
  const options = { stdio: ['ignore', 'pipe', 'ignore'] };
  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'],
    options,
  );
  process.on('exit', () => screen.kill());
  const [number] = await once(screen.stdout, 'data');
  const DISPLAY = `:${String(number).trim()}`;
  const env = { ...process.env, DISPLAY };
  const isManaged = () => execFileSync('xdotool', ['get_num_desktops'], { env, stdio: 'ignore' });
  const stopManager = await startServer('openbox', [], { env }, isManaged);
  return { DISPLAY, stop: () => stopManager().then(() => screen.kill()) };
}
