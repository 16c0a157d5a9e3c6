export { ipAddress } from './ip-address.js';
export { type IpEndpoint, ipEndpoint } from './ip-endpoint.js';
export { ipNetwork } from './ip-network.js';
