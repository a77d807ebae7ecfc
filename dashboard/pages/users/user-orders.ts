import type { UserOrder } from '../../generated/graphql.js';

/** By their value in the URL. */
export const USER_ORDERS = {
  name: { field: 'NAME', direction: 'ASC' },
  '-name': { field: 'NAME', direction: 'DESC' },
  email: { field: 'EMAIL', direction: 'ASC' },
  '-email': { field: 'EMAIL', direction: 'DESC' },
  '-last-login': { field: 'LAST_LOGIN_AT', direction: 'DESC' },
  'last-login': { field: 'LAST_LOGIN_AT', direction: 'ASC' },
  '-signed-up': { field: 'CREATED_AT', direction: 'DESC' },
  'signed-up': { field: 'CREATED_AT', direction: 'ASC' },
} satisfies Record<string, UserOrder>;

export const ORDER_LABELS: Record<keyof typeof USER_ORDERS, string> = {
  name: 'Name, A to Z',
  '-name': 'Name, Z to A',
  email: 'Email, A to Z',
  '-email': 'Email, Z to A',
  '-last-login': 'Last login, newest first',
  'last-login': 'Last login, oldest first',
  '-signed-up': 'Signed up, newest first',
  'signed-up': 'Signed up, oldest first',
};
