/** The steps of a name that is a path: `items[0][qty]`, `items[0].qty` and `items.0.qty` agree. */
export const pathOf = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean);
