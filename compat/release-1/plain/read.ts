/** Takes values as a variable of type `T` would. `T` is never inferred, so each caller spells out what it relies on. */
export declare function read<T = never>(...values: NoInfer<T>[]): void;

/** Words a sentence from arguments of exactly the types given. */
export declare function phrase<T extends unknown[] = never>(...values: NoInfer<T>): string;

/** Ends a switch, and compiles only if that has a case for every member of its union. */
export declare function unreachable(value: never): never;

/** What every function that adds something returns. */
export type Undo = () => void;

/** The key caps of each step of a binding. */
export type Caps = readonly (readonly string[])[];
