// What signing out does in this browser: every tab forgets what the admin typed, which may hold secrets.
const otherTabs = new BroadcastChannel('postern:signed-out');

/** Up to 0.2.0, GraphiQL saved every admin's operations under this key. Nothing says whose they are. */
export function eraseSharedOperations(): void {
  localStorage.removeItem('graphiql:collections');
}

export function onSignOutElsewhere(listener: () => void): void {
  otherTabs.addEventListener('message', listener);
}

export function announceSignOut(): void {
  sessionStorage.clear();
  eraseSharedOperations();
  otherTabs.postMessage(null);
}

// A tab that showed GraphiQL earlier still holds its storage.
onSignOutElsewhere(() => sessionStorage.clear());
