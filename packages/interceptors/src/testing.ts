export { withFaults, type Fault, type FaultsOptions } from './with-faults.ts'
