/** A deep copy of valid settings, which the caller's later changes cannot reach. */
export function copy<T>(value: T): T {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(copy) as T;
  // A parsed color may be an instance of any class, so only what is read of it is copied.
  const { space, coords, alpha } = value as Record<string, unknown>;
  const result = (Array.isArray(coords) ? { space, coords, alpha } : { ...value }) as T;
  for (const key in result) result[key] = copy(result[key]);
  return result;
}
