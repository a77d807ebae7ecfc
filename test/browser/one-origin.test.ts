import { describeWithChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { button, fill, heading, link, region, row, see, useChromium } from './visitor.js';

const PORT = String(await freePort());
const url = `http://localhost:${PORT}`;

describeWithChromium('one origin', () => {
  const postern = usePostern({ POSTERN_URL: url, PORT }, 'dev');
  const visit = useChromium();

  test('serves the dashboard, its subscription and a login', async () => {
    const page = await visit(url, { expectedStatuses: [401] });
    const sockets: string[] = [];
    page.on('websocket', (socket) => sockets.push(socket.url()));
    await fill(page, { Email: ADMIN.email, Password: ADMIN.password });
    await button(page, 'Sign in').click();
    await page.getByRole('main').getByRole('link', { name: /Demo/ }).click();
    await see(region(page, 'Activity'), 'Live');
    await link(page, 'Connections').click();
    await see(page, 'No connections yet');

    const demo = await page.context().newPage();
    await demo.goto(postern.sandboxUrl!);
    await link(demo, 'Sign in').click();
    await link(demo, 'Continue with Sandbox').waitFor();
    expect(new URL(demo.url()).origin).toBe(url);
    await link(demo, 'Continue with Sandbox').click();
    await demo.getByRole('button', { name: 'Alice Archer' }).click();
    await heading(demo, 'You are signed in').waitFor();

    // Nothing reloads this page, and while it is live it does not poll.
    await see(row(page, 'Alice Archer'), 'Active');
    expect(new Set(sockets)).toEqual(new Set([`ws://localhost:${PORT}/graphql`]));
  });
});
