export { Gossip, type GossipOptions } from './gossip.ts'
export { type GossipMessage, Kind, type Rumor, Status } from './protocol.ts'
export { DEFAULT_GOSSIP_SETTINGS, type GossipSettings } from './settings.ts'
