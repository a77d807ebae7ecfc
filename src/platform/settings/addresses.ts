import type { SettingsReader } from './reader.js';
import type { Purpose, Settings } from './shape.js';
import * as value from './values.js';

type Addresses = Pick<Settings, 'host' | 'apiPort' | 'apiPortSetting' | 'gatePort' | 'apiUrl' | 'gateUrl'>;

export function localOrigin(port: number): string {
  return new URL(`http://localhost:${port}`).origin;
}

/** Where the public listeners are, and how the world reaches them. */
export function readAddresses(reader: SettingsReader, purpose: Purpose): Addresses {
  const url = reader.read('POSTERN_URL', value.origin);
  const ownApiPort = reader.read('POSTERN_API_PORT', value.port) ?? 8000;
  const gatePort = reader.read('POSTERN_GATE_PORT', value.port) ?? 8001;
  // Without POSTERN_URL, PORT may well be meant for another program.
  const platformPort = url === undefined ? undefined : reader.read('PORT', value.port);
  const isOnPlatform = platformPort !== undefined && purpose !== 'dev';

  function publicUrl(name: string, port: number): string {
    const own = reader.read(name, value.origin);
    if (url && own && own !== url)
      reader.refuse(name, 'conflicts with POSTERN_URL, which sets a different URL. Remove one of the two.');
    return url ?? own ?? localOrigin(port);
  }

  return {
    // A platform's router comes from outside.
    host: reader.read('POSTERN_HOST', value.bindAddress) ?? (isOnPlatform ? '0.0.0.0' : '127.0.0.1'),
    apiPort: platformPort ?? ownApiPort,
    apiPortSetting: platformPort === undefined ? 'POSTERN_API_PORT' : 'PORT',
    gatePort: purpose === 'serve-gate' ? (platformPort ?? gatePort) : url ? undefined : gatePort,
    apiUrl: publicUrl('POSTERN_API_URL', ownApiPort),
    gateUrl: publicUrl('POSTERN_GATE_URL', gatePort),
  };
}
