export {
  type LegacyReader,
  type Migration,
  type Stored,
  type Versioned,
  type VersionedOptions,
  versioned,
} from '@wireform/store';
