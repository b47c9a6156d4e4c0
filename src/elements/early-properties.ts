/** A property that was set before the element was defined hides its accessor: set it again. */
export function adoptEarlyProperties(element: HTMLElement, keys: Iterable<string>): void {
  for (const key of keys) {
    if (!Object.hasOwn(element, key)) continue;
    const value: unknown = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
}
