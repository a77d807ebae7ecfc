// The chooser's buttons. The dashboard's preview runs this too, so it imports nothing.

/** `configs` are oldest first, and those that `order` leaves out stay so. */
export function inButtonOrder<Config extends { slug: string }>(order: string[], configs: Config[]): Config[] {
  const placed = order.flatMap((slug) => configs.filter((config) => config.slug === slug));
  return [...new Set([...placed, ...configs])];
}

export function nameOnButton(
  { displayName, slug }: { displayName: string | null; slug: string },
  provider: { id: string; name: string },
): string {
  return displayName ?? (slug === provider.id ? provider.name : `${provider.name} (${slug})`);
}
