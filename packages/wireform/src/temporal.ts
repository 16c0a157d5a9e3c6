export { type MsDateOptions, msDateOffset, Temporal, temporal, timeSpan } from '@wireform/converters/temporal';
