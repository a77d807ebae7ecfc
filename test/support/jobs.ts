export const NO_ROW = '00000000-0000-0000-0000-000000000000';

/** The statement that has a schedule run now, and once more if it is running. */
export const makeDue = (schedule: string) =>
  `update background_jobs set run_at = now(), attempts = 0 where kind = '${schedule}'`;
