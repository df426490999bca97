import { z } from 'zod';
import { type Controls, Tab } from '../browser-tab.ts';
import { type BenchmarkedProduct, QUESTION } from './benchmarked-product.ts';
import { startLabelStudioServer, VERSION } from './label-studio-server.ts';

const LABEL_CONFIG = `<View>
  <Text name="system" value="$system"/>
  <Text name="question" value="$question"/>
  <Text name="reply" value="$reply"/>
  <Choices name="${QUESTION.name}" toName="reply" choice="single-radio" required="true">
    ${QUESTION.options.map((option) => `<Choice value="${option}"/>`).join('')}
  </Choices>
</View>`;

const CONTROLS: Controls = {
  answerKeys: ['2'],
  submitKey: 'Control+Enter',
  item: '.lsf-main-view',
  chosen: '.ant-radio-checked',
};

const project = z.object({ id: z.number(), num_tasks_with_annotations: z.number().nullish() });

export async function startLabelStudio(dataDir: string): Promise<BenchmarkedProduct> {
  const server = await startLabelStudioServer(dataDir);
  const send = async (path: string, body?: string): Promise<unknown> => {
    const headers = { Authorization: `Token ${server.secret}`, 'Content-Type': 'application/json' };
    const response = await fetch(`${server.url}/api${path}`, { method: body ? 'POST' : 'GET', headers, body });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  };
  const { id } = project.parse(
    await send('/projects', JSON.stringify({ title: 'Review', label_config: LABEL_CONFIG })),
  );
  return {
    ...server,
    name: `Label Studio ${VERSION}`,
    importItems: (json) => send(`/projects/${id}/import`, json),
    itemsDone: async () => project.parse(await send(`/projects/${id}`)).num_tasks_with_annotations ?? 0,
    openTab: async () => {
      const tab = await Tab.open(CONTROLS);
      // Label Studio's server would fetch tips from GitHub, and has no setting to prevent that.
      await tab.confineTo(server.url, ['/heidi-tips']);
      const { page } = tab;
      await page.goto(`${server.url}/user/login/`);
      await page.locator('#email').fill(server.email);
      await page.locator('#password').fill(server.secret);
      await page.getByRole('button', { name: 'Log In' }).click();
      // This is the page that "Label All Tasks" opens.
      await tab.visit(`${server.url}/projects/${id}/data?labeling=1`);
      return tab;
    },
  };
}
