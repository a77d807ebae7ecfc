import fc from 'fast-check';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const [GRACE, IDLE, MAX_AGE] = [60, 240, 600];

// Time moves in steps that stay well away from each edge, so a slow machine changes no outcome.
const step = fc.record({
  wait: fc.constantFrom(0, 0, 0, 0, 0, 70, 70, 140, 280),
  age: fc.constantFrom(0, 0, 0, 0, 0, 0, 1, 1, 2, 5),
  withScope: fc.boolean(),
});

test('a session follows its model through any sequence of tokens and waits', async () => {
  const application = await postern.createApplication({
    refresh_grace: GRACE,
    refresh_token_ttl: IDLE,
    session_max_age: MAX_AGE,
  });
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), async (steps) => {
      const chain: string[] = [(await application.login()).refresh_token];
      let [now, rotatedAt, isLive] = [0, 0, true];
      for (const { wait, age: wanted, withScope } of steps) {
        await postern.advance(wait);
        now += wait;
        const age = Math.min(wanted, chain.length - 1);
        const answer = await application.refresh(chain.at(-1 - age)!, {
          scope: withScope ? 'openid' : undefined,
        });

        isLive &&= now - rotatedAt < IDLE && now < MAX_AGE;
        const isRepeat = age === 1 && now - rotatedAt < GRACE;
        const outcome = !isLive
          ? 'session_ended'
          : age === 0
            ? 'rotated'
            : isRepeat
              ? 'repeated'
              : 'refresh_token_reused';
        seen.add(outcome);
        if (outcome === 'rotated') {
          expect(answer.status).toBe(200);
          expect(chain).not.toContain(answer.body.refresh_token);
          chain.push(answer.body.refresh_token);
          rotatedAt = now;
        } else if (outcome === 'repeated') {
          expect(answer.body.refresh_token).toBe(chain.at(-1));
        } else {
          expect(postern.reasonFor(answer)).toBe(outcome);
          isLive = false;
        }
      }
    }),
    { seed: 20_261_221, numRuns: 40 },
  );
  expect(seen.size).toBe(4);
});
