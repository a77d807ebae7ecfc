import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { ask } from '../../api/ask.js';
import { ActionButton } from '../../forms/action-button.js';
import { ApplicationConfigurationDocument } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { saveFile } from '../../ui/save-file.js';

export function ConfigurationPanel(): ReactNode {
  const { id } = useApplication();

  async function download(): Promise<void> {
    const { application } = await ask(ApplicationConfigurationDocument, { applicationId: id });
    if (!application) throw new Error('This application no longer exists.');
    saveFile('postern.yaml', [application.configuration], 'application/yaml');
  }

  return (
    <Panel
      title="Configuration as code"
      description="Download all of this application’s settings as a YAML file, without secrets. Keep it in git, and apply it with “postern config apply”."
      actions={
        <ActionButton action={download} leftSection={<Download size={16} />}>
          Download configuration
        </ActionButton>
      }
    />
  );
}
