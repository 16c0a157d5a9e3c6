export type { LegacyReader } from './legacy.js';
export type { Migration } from './migrate.js';
export { type Stored, type Versioned, type VersionedOptions, versioned } from './versioned.js';
