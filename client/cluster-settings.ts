import { readFileSync } from 'node:fs';
import type { TLSConfig } from '@temporalio/client';
import { GoldleafError, messageOf } from '../core/util/errors.ts';
import type { Lease } from './embedded/lease.ts';

/** A Temporal server to connect to. */
export interface ServerAccess {
  address: string;
  namespace: string;
  apiKey?: string;
  tls?: TLSConfig | boolean;
  /** The root of the Temporal UI, where it is known. */
  uiUrl?: string;
  /** Set for the embedded server. */
  lease?: Lease;
}

function pem(name: string): Buffer | undefined {
  const [data, path] = [process.env[`${name}_DATA`], process.env[`${name}_PATH`]];
  try {
    return data ? Buffer.from(data) : path ? readFileSync(path) : undefined;
  } catch (cause) {
    throw new GoldleafError(
      'settings',
      'temporal_tls',
      `cannot read ${name}_PATH: ${messageOf(cause)}; check the path`,
    );
  }
}

function tlsSettings(): TLSConfig | boolean {
  const { TEMPORAL_TLS = '', TEMPORAL_TLS_SERVER_NAME, TEMPORAL_API_KEY } = process.env;
  if (/^(false|0)$/i.test(TEMPORAL_TLS)) return false;
  const [crt, key, ca] = ['CLIENT_CERT', 'CLIENT_KEY', 'SERVER_CA_CERT'].map((name) => pem(`TEMPORAL_TLS_${name}`));
  if (Boolean(crt) !== Boolean(key)) {
    const message =
      'a client certificate needs its key; set both TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH';
    throw new GoldleafError('settings', 'temporal_tls', message);
  }
  if (!(TEMPORAL_TLS || TEMPORAL_API_KEY || TEMPORAL_TLS_SERVER_NAME || crt || ca)) return false;
  return {
    clientCertPair: crt && key && { crt, key },
    serverRootCACertificate: ca,
    serverNameOverride: TEMPORAL_TLS_SERVER_NAME || undefined,
  };
}

/** The outside server that the SDK's usual variables name, if they name one. */
export function clusterSettings(): ServerAccess | undefined {
  const { TEMPORAL_ADDRESS, TEMPORAL_NAMESPACE, TEMPORAL_API_KEY, GOLDLEAF_TEMPORAL_UI } = process.env;
  if (!TEMPORAL_ADDRESS) return undefined;
  return {
    address: TEMPORAL_ADDRESS,
    namespace: TEMPORAL_NAMESPACE || 'default',
    apiKey: TEMPORAL_API_KEY || undefined,
    tls: tlsSettings(),
    uiUrl: GOLDLEAF_TEMPORAL_UI?.replace(/\/$/, '') || undefined,
  };
}
