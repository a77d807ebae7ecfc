// Whether the jobs are done with a deleted client or resource, so that its row may go. That row is named `target`.

export const CLIENT_IS_WOUND_UP = `not exists (select from sessions where client_id = target.id)
  and not exists (select from ended_sessions where client_id = target.id)
  and not exists (select from logout_notices where client_id = target.id)`;

export const RESOURCE_IS_WOUND_UP = 'not exists (select from sessions where resource_id = target.id)';
