import { useCallback, useState } from 'react';

/** New rows push old ones off a page, and a row that left would take its open dialog along. */
export function useKeptRows<Row extends { id: string }>(rows: Row[]): [shown: Row[], keep: () => () => void] {
  const [keepers, setKeepers] = useState(0);
  const [kept, setKept] = useState(rows);
  const keep = useCallback(() => {
    setKeepers((count) => count + 1);
    return () => setKeepers((count) => count - 1);
  }, []);
  if (keepers === 0 && kept !== rows) setKept(rows);
  return [keepers === 0 ? rows : kept.map((old) => rows.find(({ id }) => id === old.id) ?? old), keep];
}
