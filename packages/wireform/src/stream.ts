export {
  type JsonSource,
  type ParseStreamOptions,
  type Progress,
  parseStream,
  type StringifyStreamOptions,
  stringifyStream,
  type UnreadItem,
  type UnwrittenItem,
} from '@wireform/stream';
