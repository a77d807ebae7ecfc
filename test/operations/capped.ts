import { createDeployment, type Deployment, type Replica, type Shop } from './deployment.js';

/** One `postern serve` for a test file, with a capped heap. A test fails if it has logged an error. */
export function useCappedPostern(settings: Record<string, string> = {}) {
  let deployment: Deployment;
  const postern = {} as Replica & { shop: Shop };
  beforeAll(async () => {
    deployment = await createDeployment({ NODE_OPTIONS: '--max-old-space-size=160', ...settings });
    Object.assign(postern, await deployment.start());
    postern.shop = await deployment.createShop(postern.apiUrl);
  });
  afterEach(() => expect(deployment.errors()).toEqual([]));
  afterAll(() => deployment.stop());
  return postern;
}
