import * as jest from '@jest/globals'
import { describeScenarios } from '../src/scenarios.js'

describeScenarios(jest)
