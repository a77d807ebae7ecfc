import { findDefinition } from '../catalog/index.js';
import type { ProviderClient } from '../contract.js';
import type { Metadata } from '../kit/metadata.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { DocumentCache } from '../../platform/outbound/document-cache.js';
import { Conversation, type UpstreamOptions } from './conversation.js';
import type { Report } from './report.js';
import { findServer, type Server } from './server.js';
import type { KeySet } from '../../platform/signatures.js';

/** All that outlives one exchange: the options, and providers' public documents. */
export class UpstreamContext {
  readonly keys: DocumentCache<KeySet>;
  private readonly metadata: DocumentCache<Metadata>;

  constructor(private readonly options: UpstreamOptions) {
    this.keys = new DocumentCache(options.clock);
    this.metadata = new DocumentCache(options.clock);
  }

  async connect(
    client: ProviderClient,
    report: Report,
    { fresh = false, displayName }: { fresh?: boolean; displayName?: string } = {},
  ): Promise<{ conversation: Conversation; server: Server }> {
    const provider = findDefinition(client.providerId);
    if (!provider) {
      throw new ProviderFailure(
        'provider_unreachable',
        'This version of Postern does not have this provider.',
        {
          advice:
            'Run the version of Postern in which the provider was configured, or delete the provider configuration.',
        },
      );
    }
    const named = displayName ? { ...provider, name: displayName } : provider;
    const conversation = new Conversation(this.options, named, client, report.secrets);
    return { conversation, server: await findServer(conversation, this.metadata, { fresh }) };
  }
}
