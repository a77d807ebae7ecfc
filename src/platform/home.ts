import { homedir, userInfo } from 'node:os';

/** What Debian gives as the home of an account that has none. */
const NO_HOME = '/nonexistent';

function systemHome(): string | undefined {
  try {
    return homedir() || undefined;
  } catch {
    return undefined;
  }
}

/** Containers often run under a user id that has none. */
export function homeFolder(): string | undefined {
  const home = systemHome();
  return home === NO_HOME ? undefined : home;
}

/** One of the ORM's dependencies asks for the home folder as it is loaded, and crashes if the system names none. */
export function nameMissingHome(): void {
  if (!systemHome()) process.env.HOME = NO_HOME;
}

/** Whether the system has a name for this user id. */
export function hasAccount(): boolean {
  try {
    userInfo();
    return true;
  } catch {
    return false;
  }
}
