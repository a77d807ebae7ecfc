import { EventEmitter } from 'node:events';
import type { WebSocket } from 'ws';
import { SocketPlaces } from '../../src/api/graphql/limits/socket-places.js';

function usePlaces() {
  const places = new SocketPlaces();
  const dropped: string[] = [];
  function arrive(address: string, name = address) {
    const ends = { close: () => undefined, terminate: () => dropped.push(name) };
    const socket = Object.assign(new EventEmitter(), ends) as unknown as WebSocket;
    places.admit(socket, address);
    return socket;
  }
  return { places, dropped, arrive };
}

test('past 1,000 anonymous sockets, the address with most loses its oldest', () => {
  const { dropped, arrive } = usePlaces();
  arrive('slow');
  for (let count = 1; count <= 1000; count++) arrive('flood', `flood ${count}`);
  arrive('newcomer');
  expect(dropped).toEqual(['flood 1', 'flood 2']);
});

test('the last place goes to whoever shows a key, and comes back when they leave', () => {
  const { places, dropped, arrive } = usePlaces();
  for (let count = 1; count < 2000; count++) places.markIdentified(arrive('caller'), `key ${count}`);
  arrive('anonymous');
  const last = arrive('caller');
  places.markIdentified(last, 'last key');
  expect([places.isFull, dropped]).toEqual([true, ['anonymous']]);
  last.emit('close');
  expect(places.isFull).toBe(false);
});

test('one key has 200 places, and gets one back when its socket closes', () => {
  const { places, arrive } = usePlaces();
  const first = arrive('caller');
  places.markIdentified(first, 'key');
  for (let count = 2; count <= 200; count++)
    expect(places.markIdentified(arrive('caller'), 'key')).toBe(true);
  expect(places.markIdentified(arrive('caller'), 'key')).toBe(false);
  expect(places.markIdentified(arrive('caller'), 'another key')).toBe(true);
  first.emit('close');
  expect(places.markIdentified(arrive('caller'), 'key')).toBe(true);
});
