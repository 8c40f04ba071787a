export { withFaults, type Fault, type FaultsOptions } from './testing/with-faults.ts'
