import { notifications } from '@mantine/notifications';
import { mistakesOf } from '../api/rejection.js';

export function notify(message: string): void {
  notifications.show({ message, withBorder: true, role: 'status' });
}

export function notifyFailure(error: unknown): void {
  for (const { message } of mistakesOf(error)) {
    notifications.show({ message, withBorder: true, color: 'red', autoClose: false });
  }
}
